import { chooseSlot, type Slot } from "@enumkit/core/adapter";
import { CORE_SCHEMA, floatYaml11Tag, intCoreTag, intYaml11Tag } from "js-yaml";

/** What YAML 1.1 reads as booleans besides `true` and `false`. As in PyYAML, `y` and `n` are not among them. */
export function booleanWord(text: string): boolean | undefined {
  if (text.length > 3) return undefined;
  if (/^(yes|Yes|YES|on|On|ON)$/.test(text)) return true;
  return /^(no|No|NO|off|Off|OFF)$/.test(text) ? false : undefined;
}

/**
 * What a bare scalar is in the core schema, or with `isVersion11` with the numbers of YAML 1.1 too. `22:22` stays
 * text, as it does in Go.
 */
export function plainValue(text: string, isVersion11: boolean): unknown {
  if (isVersion11 && /^[-+.\d][^:]*$/.test(text)) {
    for (const tag of [intYaml11Tag, floatYaml11Tag]) {
      const number = tag.resolve(text, false, tag.tagName);
      if (typeof number === "number") return number;
    }
  }
  return CORE_SCHEMA.resolveImplicitScalarTag(text).value;
}

/** The exact value of an integer's text, or `undefined` for a float's. */
export function exactInteger(text: string, isVersion11: boolean, isTaggedInt: boolean): bigint | undefined {
  const isOld = isVersion11 && intYaml11Tag.checkPattern(text);
  if (!isOld && !isTaggedInt && !intCoreTag.checkPattern(text)) return undefined;
  // BigInt takes no sign before `0x`.
  const digits = text.replace(/^[-+]|_/g, "");
  return BigInt(isOld ? digits.replace(/^0(?=\d)/, "0o") : digits) * (text[0] === "-" ? -1n : 1n);
}

/** Whether a slot reads `text` as text, with no fault. */
export function takesText(slot: Slot | undefined, text: string): boolean {
  const kind = slot?.kind === "choice" ? chooseSlot(slot, text)?.kind : slot?.kind;
  return kind === "string" || kind === "enum";
}

export function hasBranch(slot: Slot | undefined, kind: Slot["kind"]): boolean {
  return slot?.kind === kind || !!slot?.branches?.some((branch) => branch.kind === kind);
}

/**
 * A scalar's value under a slot: `resolved`, which is what YAML makes of it, or its `text` where an enum is expected.
 * In a choice, a bare number or boolean is a name only if no branch takes it as it is.
 */
export function valueUnder(slot: Slot | undefined, text: string, resolved: unknown): unknown {
  if (typeof resolved === "object") return resolved;
  if (slot?.kind === "enum") return text;
  if (slot?.kind !== "choice" || typeof resolved === "string") return resolved;
  const branch = chooseSlot(slot, resolved)?.kind;
  if (branch === "number" || branch === "code" || branch === "boolean") return resolved;
  const isName = chooseSlot(slot, text)?.kind === "enum";
  return isName || (branch === "choice" && hasBranch(slot, "enum") && !hasBranch(slot, "string")) ? text : resolved;
}

/** The value of a scalar that has no quotes and no tag. */
export function bareValue(slot: Slot | undefined, text: string, isVersion11: boolean): unknown {
  const word = booleanWord(text);
  if (word === undefined) return valueUnder(slot, text, plainValue(text, isVersion11));
  const isBoolean = hasBranch(slot, "boolean");
  if (isVersion11 && isBoolean && chooseSlot(slot, text)?.kind !== "enum") return word;
  return !takesText(slot, text) && (isBoolean || isVersion11) ? word : text;
}
