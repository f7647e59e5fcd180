import { withFields } from "../../../../with-fields.js";
import type { Syntax } from "../syntax/syntax-tree.js";
import { unsupported } from "../syntax/syntax-tree.js";
import { assigned, store } from "./conversions.js";
import type { Frame } from "./frame.js";
import { execute } from "./statements.js";
import { typeOf } from "./types.js";
import { type Cell, cell, OPAQUE, results, slice, type Value } from "./values.js";

/** Runs a function, a method or a function literal. A method's receiver is the first argument. */
export function invoke(node: Syntax, args: readonly Value[], outer: Frame): Value {
  const frame = outer.inner();
  // A type parameter hides any type of its name, and says nothing about its values.
  for (const { name } of parametersOf(node.optional("type_parameters"))) {
    if (name) frame.types.set(name, () => OPAQUE);
  }
  const parameters = [...parametersOf(node.optional("receiver")), ...parametersOf(node.optional("parameters"))];
  for (const [index, { name, type, isVariadic }] of parameters.entries()) {
    const zero = typeOf(type, frame);
    const given = (isVariadic ? args.slice(index) : [args[index] ?? unsupported(node)]).map((arg) =>
      assigned(arg, zero),
    );
    if (name) frame.variables.set(name, isVariadic ? cell(slice(given, zero)) : cell(given[0] as Value, zero));
  }
  const outputs = parametersOf(node.optional("result")).map(({ name, type }) => {
    const output = cell(typeOf(type, frame));
    if (name) frame.variables.set(name, output);
    return output;
  });

  const jump = execute(node.field("body").children[0], frame);
  const returned = typeof jump === "object" ? jump : [];
  if (returned.length && returned.length !== outputs.length) unsupported(node);
  for (const [index, value] of returned.entries()) store(outputs[index] as Cell, value);
  const values = outputs.map(({ value }) => value);
  return values.length === 1 ? (values[0] as Value) : results(...values);
}

interface Parameter {
  readonly name?: string;
  readonly type: Syntax;
  readonly isVariadic?: boolean;
}

/** A method is called once for each constant. */
const known = new WeakMap<Syntax, readonly Parameter[]>();

/** One entry for each value of a list of parameters or results. A lone result has no list. */
export function parametersOf(list: Syntax | undefined): readonly Parameter[] {
  if (!list) return [];
  const parameters = known.get(list) ?? readParameters(list);
  known.set(list, parameters);
  return parameters;
}

function readParameters(list: Syntax): Parameter[] {
  if (!list.type.endsWith("parameter_list")) return [{ type: list }];
  return list.children.flatMap((declaration) => {
    const parameter = { type: declaration.field("type"), isVariadic: declaration.type.startsWith("variadic") };
    const names = declaration.all("name");
    return names.length ? names.map(({ text }) => withFields(parameter, { name: text })) : [parameter];
  });
}
