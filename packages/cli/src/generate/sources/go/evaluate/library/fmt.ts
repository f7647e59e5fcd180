import { fromBytes, Unknowable } from "../../constants/value.js";
import { runeText } from "../conversions.js";
import type { Runtime } from "../frame.js";
import { type Callable, cell, expectKind, type Package, Panic, string, textOf, type Value } from "../values.js";
import { appending, goQuote } from "./strconv.js";

const BASES: Readonly<Record<string, number>> = { v: 10, d: 10, b: 2, o: 8, x: 16, X: 16 };

export function fmt(runtime: Runtime): Package {
  const sprintf: Callable = (format, ...args) => string(formatAll(textOf(format), args, runtime));
  // A space parts two operands when neither is a string.
  const sprint: Callable = (...args) => {
    const isParted = (index: number): boolean => index > 0 && ![args[index - 1], args[index]].some(isString);
    return string(args.map((arg, index) => (isParted(index) ? " " : "") + formatOne("v", arg, runtime)).join(""));
  };
  const printing =
    (print: Callable): Callable =>
    (writer, ...args) =>
      (runtime.method(cell(writer), "WriteString") ?? refuse("a writer"))(print(...args));
  return {
    Sprintf: sprintf,
    Sprint: sprint,
    Appendf: appending(sprintf),
    Append: appending(sprint),
    Fprintf: printing(sprintf),
    Fprint: printing(sprint),
  };
}

function isString(value: Value | undefined): boolean {
  return value?.kind === "string";
}

function formatAll(format: string, args: readonly Value[], runtime: Runtime): string {
  const rest = [...args];
  const text = format.replace(/%(?:([-0]?)([1-9]\d?)?([a-zA-Z])|%)?/g, (whole, flag, width = "0", verb) => {
    if (whole === "%%") return "%";
    const plain = formatOne(verb ?? refuse(format), rest.shift() ?? refuse(format), runtime);
    const padding = Math.max(0, Number(width) - [...fromBytes(plain)].length);
    if (!padding) return plain;
    if (flag === "0") return /^\d|^[a-f\d]+$/i.test(plain) ? "0".repeat(padding) + plain : refuse(whole);
    return flag === "-" ? plain + " ".repeat(padding) : " ".repeat(padding) + plain;
  });
  return rest.length ? refuse(format) : text;
}

function formatOne(verb: string, operand: Value, runtime: Runtime): string {
  const value = ownText(verb, operand, runtime) ?? operand;
  if (value.kind === "bool" && "vt".includes(verb)) return String(value.value);
  if (value.kind === "integer") {
    if (verb === "c") return runeText(value);
    const digits = value.value.toString(BASES[verb] ?? refuse(`%${verb} of an integer`));
    return verb === "X" ? digits.toUpperCase() : digits;
  }
  const isBytes = value.kind === "slice" && expectKind(value.element(), "integer").size?.bits === 8 && verb !== "v";
  const text = isBytes ? textOf(value) : expectKind(value, "string").value;
  if (verb === "q") return goQuote(text);
  return "vs".includes(verb) ? text : refuse(`%${verb} of a string`);
}

/** What a value's `Error` or `String` method gives, for the verbs that ask it. */
function ownText(verb: string, operand: Value, runtime: Runtime): Value | undefined {
  const method = (name: string): Callable | undefined => runtime.method(cell(operand), name);
  if (method("Format")) refuse("a type with a Format method");
  try {
    return "vsqxX".includes(verb) ? (method("Error") ?? method("String"))?.() : undefined;
  } catch (error) {
    // Go catches this panic, and prints a report of it.
    throw error instanceof Panic ? new Unknowable("it prints a value whose String() panics") : error;
  }
}

function refuse(what: string): never {
  throw new Unknowable(`it formats ${what}`);
}
