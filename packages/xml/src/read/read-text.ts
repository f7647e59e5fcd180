import { chooseSlot, type Slot } from "@enumkit/core/adapter";
import { isBlank } from "../element.js";

/** What Go's `strconv.ParseBool` reads. */
const BOOLEANS = /* @__PURE__ */ new Map([
  ...["true", "True", "TRUE", "t", "T", "1"].map((text) => [text, true] as const),
  ...["false", "False", "FALSE", "f", "F", "0"].map((text) => [text, false] as const),
]);

/** More digits than any number has. A longer bigint would only take time to make. */
const MOST_DIGITS = 400;

/** The value of a text. It stays text unless `slot` wants a number or a boolean and it is one. */
export function readText(text: string, slot: Slot | undefined): unknown {
  if (!slot) return text;
  if ((slot.optional || slot.nullable) && isBlank(text) && !takesAsText(slot, text)) {
    return slot.optional ? undefined : null;
  }
  if (slot.kind === "number" || slot.kind === "code") return numberIn(text) ?? text;
  if (slot.kind === "boolean") return BOOLEANS.get(text.trim()) ?? text;
  return slot.kind === "choice" ? readChoice(text, slot) : text;
}

/** A name comes first. Where any text would do, only the usual spelling of a number or a boolean is one. */
function readChoice(text: string, slot: Slot): unknown {
  const asText = chooseSlot(slot, text) as Slot;
  if (asText.enum?.names.includes(asText.canonical?.(text) ?? text)) return text;
  for (const value of [numberIn(text), BOOLEANS.get(text.trim())]) {
    const kind = value === undefined ? undefined : chooseSlot(slot, value)?.kind;
    const isWanted = kind === "number" || kind === "code" || kind === "boolean";
    if (isWanted && (asText.kind === "choice" || String(value) === text)) return value;
  }
  return text;
}

function takesAsText(slot: Slot, text: string): boolean {
  const chosen = chooseSlot(slot, text) as Slot;
  if (chosen.kind === "enum") return !!chosen.enum?.safeParse(chosen.canonical?.(text) ?? text).ok;
  return chosen.kind === "string" || chosen.kind === "schema" || chosen.kind === "anything";
}

/** A long integer is a bigint, so that the walker can tell whether it would lose digits. */
function numberIn(text: string): number | bigint | undefined {
  const digits = text.trim();
  if (digits.length > MOST_DIGITS || !/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(digits)) return undefined;
  const number = Number(digits);
  return Number.isSafeInteger(number) || /[.e]/i.test(digits) ? number : BigInt(digits);
}
