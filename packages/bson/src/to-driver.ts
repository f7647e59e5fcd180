import { EnumError, type Path } from "@enumkit/core";
import { chooseSlot, describeIssues, isBytes, quote, type Slot } from "@enumkit/core/adapter";
import { bsonTypeOf, type Fields } from "./values.js";

/**
 * What the walker has encoded, as the driver must get it: with no `undefined` field, which it would store as null,
 * and with a long code as a bigint, which it stores as an int64 and not as a double.
 * @throws EnumError for the first value that BSON would change or drop.
 */
export function toDriver(value: unknown, expected: Slot | undefined, path: (string | number)[] = []): unknown {
  const slot = chooseSlot(expected, value);
  if (typeof value === "number") return slot?.kind === "code" && value !== (value | 0) ? BigInt(value) : value;
  if (typeof value === "string") return checkText(value, path);
  if (typeof value === "bigint") {
    if (value === BigInt.asIntN(64, value)) return value;
    throw refusal("unsafe_integer", `${quote(value)} does not fit BSON's 64-bit integer.`, String(value), path);
  }
  if (value === null || typeof value === "boolean" || isBytes(value) || bsonTypeOf(value)) return value;

  const under = (step: string | number, item: unknown): unknown => {
    path.push(step);
    if (typeof step === "string") checkKey(step, path);
    const converted = toDriver(item, slot?.child?.(step), path);
    path.pop();
    return converted;
  };
  if (Array.isArray(value)) return Array.from(value, (item, index) => under(index, item));
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  if (kind === "RegExp" || (kind === "Date" && !Number.isNaN(Number(value)))) return value;
  if (kind !== "Object") {
    const what = Object(value) === value ? `this ${quote(kind)}` : quote(value);
    throw refusal("invalid_type", `BSON cannot hold ${what} so that it reads back.`, value, path);
  }
  if (typeof (value as Fields).toBSON === "function") return value;
  const fields = Object.entries(value as Fields).filter(([, item]) => item !== undefined);
  return Object.fromEntries(fields.map(([key, item]) => [key, under(key, item)]));
}

function checkText(text: string, path: Path): string {
  if (!/\p{Cs}/u.test(text)) return text;
  throw refusal("invalid_encoding", `${quote(text)} holds half of a surrogate pair, which UTF-8 cannot.`, text, path);
}

function checkKey(key: string, path: Path): void {
  checkText(key, path);
  if (key.includes("\0")) throw refusal("invalid_value", "A key in BSON cannot hold NUL.", key, path);
}

function refusal(code: string, message: string, input: unknown, path: Path): EnumError {
  const issues = [{ code, message, input, path: [...path] }];
  return new EnumError(code, describeIssues(issues), { issues });
}
