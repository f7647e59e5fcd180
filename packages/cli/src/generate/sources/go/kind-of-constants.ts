import type { TypedConstant } from "./go-package.js";
import { mentionsOf } from "./mentions.js";
import type { Expression } from "./syntax/go-file.js";
import type { Job } from "./tools/tool.js";

const TAKES_CONTEXT_KEY = /(?:WithValue\(.*, *|\b(?:ctx|Context\(\))\.Value\()$/;
const TIME_UNIT = /^(?:Nano|Micro|Milli)second$|^(?:Second|Minute|Hour)$/;

/** What a type's constants are, where they look like something other than the members of an enum. */
export function otherPurposeOf({ type, constants, pkg }: Job): "sizes" | "durations" | "context keys" | undefined {
  const isTimeUnit = (each: Expression): boolean => each.kind === "selector" && TIME_UNIT.test(each.name);
  if (pkg.declarations.baseOf(type) === "time.Duration" || constants.some(({ value }) => holds(value, isTimeUnit))) {
    return "durations";
  }
  const sizes = constants.filter(isSize).length;
  if (sizes && sizes * 2 >= constants.length) return "sizes";
  if (/(?:ctx|context).*key|key.*(?:ctx|context)/i.test(type.name)) return "context keys";
  const isPassed = ({ name }: TypedConstant): boolean =>
    pkg.declarations.code.some(({ text }) =>
      mentionsOf(name, text).some(({ before }) => TAKES_CONTEXT_KEY.test(before)),
    );
  return /key/i.test(type.name) && constants.some(isPassed) ? "context keys" : undefined;
}

/** Whether the constants are bits that are meant to be combined: written with a shift, or three or more and only bits. */
export function areBitFlags({ constants }: Job): boolean {
  const numbered = constants.filter(({ evaluated }) => evaluated !== 0n);
  const bits = numbered.filter(({ evaluated }) => typeof evaluated === "bigint" && isOneBit(evaluated));
  const bitCount = new Set(bits.map(({ evaluated }) => evaluated)).size;
  const isCombined = (each: Expression): boolean => each.kind === "binary" && each.operator === "|";
  const isShifted = (each: Expression): boolean => each.kind === "binary" && each.operator === "<<";
  const others = numbered.filter((each) => !bits.includes(each) && !holds(each.value, isCombined));
  if (bitCount < 2) return false;
  if (bits.some(({ value }) => holds(value, isShifted))) return others.length < bitCount;
  return !others.length && (bitCount >= 3 || bits.length < numbered.length);
}

function isSize({ name, evaluated }: TypedConstant): boolean {
  const hasUnit =
    /[a-z\d_][KMGTPE]i?B$/.test(name) ||
    /^[kmgtpe]i?b$|(?:kilo|mega|giga|tera|kibi|mebi|gibi|tebi)_?bytes?$/i.test(name);
  return hasUnit && typeof evaluated === "bigint" && evaluated >= 1000n;
}

function isOneBit(value: bigint): boolean {
  return value > 0n && (value & (value - 1n)) === 0n;
}

function holds(expression: Expression | undefined, test: (part: Expression) => boolean): boolean {
  if (!expression) return false;
  if (test(expression)) return true;
  if (expression.kind === "binary") return holds(expression.left, test) || holds(expression.right, test);
  if (expression.kind === "call") return expression.args.some((arg) => holds(arg, test));
  return expression.kind === "unary" && holds(expression.operand, test);
}
