import { parseArgs } from "node:util";
import { quote } from "@enumkit/core/adapter";
import type { Option, Options, OptionValues } from "./command.js";
import { didYouMean, usageError } from "./usage-error.js";

export interface Arguments<O extends Options> {
  readonly operands: readonly string[];
  readonly values: OptionValues<O>;
}

/** Splits a command's arguments into operands and options. Throws a usage error for anything it cannot place. */
export function parseArguments<O extends Options>(args: readonly string[], options: O): Arguments<O> {
  const grammar = Object.entries(options).map(([name, { value, valueIsOptional, short }]) => [
    name,
    { type: value && !valueIsOptional ? "string" : "boolean", ...(short && { short }) },
  ]);
  // Node's strict mode knows no optional value and no suggestion, so the checks are made on its tokens.
  const { tokens } = parseArgs({ args: [...args], options: Object.fromEntries(grammar), strict: false, tokens: true });
  const operands: string[] = [];
  const given = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind === "positional") operands.push(token.value);
    if (token.kind !== "option") continue;
    const option = Object.hasOwn(options, token.name) ? options[token.name] : undefined;
    if (!option) {
      const typed = args[token.index]?.split("=", 1)[0] ?? token.rawName;
      const known = Object.keys(options).map((name) => `--${name}`);
      throw usageError(`Unknown option ${quote(typed)}.${didYouMean(typed, known)}`);
    }
    const earlier = given.get(token.name) ?? [];
    if (earlier.length && option.value && !option.multiple) throw usageError(`--${token.name} is given twice.`);
    const next = args[token.index + 1] ?? "";
    // As an operand, it would become a member of the enum that `new` makes.
    if (option.valueIsOptional && token.value === undefined && option.choices?.includes(next)) {
      throw usageError(`Write --${token.name}=${next}. If ${quote(next)} is not its value, put --${token.name} last.`);
    }
    const swallowedOption = !token.inlineValue && token.value?.startsWith("-");
    given.set(token.name, [...earlier, checkedValue(token.name, option, swallowedOption ? undefined : token.value)]);
  }
  const values = Object.entries(options).map(([name, option]) => {
    const list = given.get(name) ?? [];
    return [name, !option.value ? list.length > 0 : option.multiple ? list : list[0]];
  });
  return { operands, values: Object.fromEntries(values) };
}

function checkedValue(name: string, option: Option, value: string | undefined): string {
  if (!option.value && value !== undefined) throw usageError(`--${name} takes no value.`);
  if (!option.value || (option.valueIsOptional && value === undefined)) return "";
  if (!value) throw usageError(`--${name} needs a value: --${name}=${option.value}`);
  if (option.choices && !option.choices.includes(value)) {
    const hint = didYouMean(value, option.choices) || ` Use ${option.choices.join(", ")}.`;
    throw usageError(`--${name} cannot be ${quote(value)}.${hint}`);
  }
  return value;
}
