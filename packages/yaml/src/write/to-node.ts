import { EnumError, type Path } from "@enumkit/core";
import { chooseSlot, describeIssues, hasToJson, quote, type Slot } from "@enumkit/core/adapter";
import {
  boolCoreTag,
  COLLECTION_STYLE,
  floatCoreTag,
  intCoreTag,
  mapTag,
  type Node,
  nullCoreTag,
  SCALAR_STYLE,
  type ScalarNode,
  seqTag,
} from "js-yaml";
import { expands } from "../read/scalars.js";
import { childSlot, takesTag } from "../read/slots.js";
import type { StreamOptions } from "../read/stream.js";
import { tooDeepMessage } from "../read/syntax-error.js";
import { isForeignTag } from "../read/tags.js";
import { escapeDollars } from "../read/variables.js";
import { quotedTags, YamlTag } from "../yaml-tag.js";
import { stringNode } from "./string-node.js";

interface WriteOptions extends StreamOptions {
  /** Whether a text must be in double quotes. */
  readonly isQuoted?: (text: string) => boolean;
}

/**
 * The YAML node for the walker's plain data. It holds only what `decode` reads back, and so no alias.
 * `prefix` goes before the path of an error.
 * @throws EnumError `invalid_type`, `unsafe_integer` or `limit_exceeded`
 */
export function toNode(data: unknown, rootSlot: Slot | undefined, options: WriteOptions, prefix: Path = []): Node {
  const path: (string | number)[] = [...prefix];
  const refuse = (code: string, message: string, input: unknown): EnumError => {
    const issues = [{ code, message, path, input }];
    return new EnumError(code, describeIssues(issues), { issues });
  };

  const child = (value: unknown, parent: Slot | undefined, step: string | number): Node => {
    path.push(step);
    const node = build(value, childSlot(parent, step));
    path.pop();
    return node;
  };

  const requireBigint = (value: number | bigint): void => {
    if (options.bigint || Number.isSafeInteger(Number(value))) return;
    const message = `${quote(value)} is beyond 2^53, where reading loses digits. Set the option bigint to keep them.`;
    throw refuse("unsafe_integer", message, value);
  };

  const number = (value: number, slot: Slot | undefined): Node => {
    if (Number.isSafeInteger(value) && !Object.is(value, -0)) return plain(intCoreTag, String(value));
    if (!Number.isInteger(value) || value === 0) return plain(floatCoreTag, floatCoreTag.represent(value));
    if (slot?.kind !== "number") requireBigint(value);
    // A `Number` field reads these digits back. Elsewhere they would come back as a bigint.
    else if (!String(value).includes("e")) return plain(intCoreTag, String(value));
    // YAML 1.1 needs the point.
    return plain(floatCoreTag, value.toExponential().replace(/^(-?\d)e/, "$1.0e"));
  };

  const text = (value: string): ScalarNode =>
    stringNode(value, options.isQuoted?.(value) ? SCALAR_STYLE.DOUBLE_QUOTED : SCALAR_STYLE.PLAIN);

  const tagged = (given: YamlTag, slot: Slot | undefined): Node => {
    const { tag, value } = given;
    if (!takesTag(slot))
      throw refuse("invalid_tag", "The shape takes no tag here. To allow one, use either(…, YamlTag).", given);
    if (!isForeignTag(tag))
      throw refuse("invalid_tag", `${quote(tag)} is not a tag of a program's own, such as "!Ref".`, given);
    const node = typeof value === "string" ? text(value) : build(value, undefined);
    if (value instanceof YamlTag || (node.kind === "scalar" && typeof value !== "string")) {
      throw refuse("invalid_type", `A tag holds text, a list or an object, but got ${quote(value)}.`, given);
    }
    // Under a tag, `null` and `1` are text without quotes, and so is nothing at all.
    const isBare = typeof value === "string" && !quotedTags.has(given) && /^[\w.+~-]{0,100}$/.test(value);
    return { ...node, tag, tagged: true, ...(isBare && { style: SCALAR_STYLE.PLAIN }) } as Node;
  };

  const build = (given: unknown, expected: Slot | undefined): Node => {
    if (given instanceof YamlTag) return tagged(given, expected);
    const value = hasToJson(given) ? given.toJSON() : given;
    if (typeof value === "string") return text(options.variables && expands(expected) ? escapeDollars(value) : value);
    const slot = chooseSlot(expected, value);
    if (typeof value === "number") return number(value, slot);
    if (typeof value === "bigint") {
      requireBigint(value);
      return plain(intCoreTag, String(value));
    }
    if (typeof value === "boolean") return plain(boolCoreTag, String(value));
    // An invalid Date also gives null.
    if (value === null && !(given instanceof Date)) return plain(nullCoreTag, "null");

    const kind = Object.prototype.toString.call(value ?? given).slice(8, -1);
    if (kind !== "Array" && kind !== "Object") {
      const what = given === undefined ? "undefined" : `this ${quote(kind)}`;
      throw refuse("invalid_type", `Cannot write ${what} so that it reads back. Convert it to plain data.`, given);
    }
    if (path.length - prefix.length >= options.maxDepth) {
      throw refuse("limit_exceeded", tooDeepMessage(options.maxDepth), given);
    }
    const block = { tagged: false, style: COLLECTION_STYLE.BLOCK };
    if (Array.isArray(value)) {
      const items = Array.from(value, (item, index) => child(item, slot, index));
      return { kind: "sequence", tag: seqTag.tagName, ...block, items };
    }
    const items = Object.entries(value as object)
      .filter(([, field]) => field !== undefined)
      .map(([key, field]) => ({ key: stringNode(key), value: child(field, slot, key) }));
    return { kind: "mapping", tag: mapTag.tagName, ...block, items };
  };

  return build(data, rootSlot);
}

function plain({ tagName }: { readonly tagName: string }, value: string): Node {
  return { kind: "scalar", tag: tagName, tagged: false, style: SCALAR_STYLE.PLAIN, value };
}
