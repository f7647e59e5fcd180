import type { Node } from "web-tree-sitter";
import type { Place } from "../../../report.js";
import type { CommentIndex } from "./comment-index.js";
import { partsOf, toExpression, typeNameOf } from "./expression.js";
import type { Expression, GoConstant, GoFunction, GoImport, GoType, GoVariable } from "./go-file.js";

// Each function takes any top-level node, and gives nothing for one of another kind.

export interface FileContext {
  readonly source: string;
  readonly comments: CommentIndex;
  readonly imports: readonly GoImport[];
  readonly generated: boolean;
  placeAt(offset: number): Place;
}

export function importsOf(declaration: Node): GoImport[] {
  if (declaration.type !== "import_declaration") return [];
  return declaration.descendantsOfType("import_spec").map((spec) => ({
    name: spec.childForFieldName("name")?.text,
    path: spec.childForFieldName("path")?.text.slice(1, -1) ?? "",
  }));
}

export function typesOf(declaration: Node, { source, comments, imports, placeAt }: FileContext): GoType[] {
  if (declaration.type !== "type_declaration") return [];
  return partsOf(declaration).map((spec) => {
    const { doc, trailing } = comments.of(spec, declaration);
    return {
      name: spec.childForFieldName("name")?.text ?? "",
      place: placeAt(spec.startIndex),
      base: typeNameOf(spec.childForFieldName("type")) ?? "",
      isAlias: spec.type === "type_alias",
      isGeneric: !!spec.childForFieldName("type_parameters"),
      doc: doc.length ? doc : comments.above(declaration),
      trailing,
      text: `type ${source.slice(spec.startIndex, spec.endIndex)}`,
      imports,
    };
  });
}

export function constantsOf(declaration: Node, { comments, imports, placeAt }: FileContext): GoConstant[] {
  if (declaration.type !== "const_declaration") return [];
  let type: string | undefined;
  let values: Expression[] = [];
  const block = placeAt(declaration.startIndex);
  return partsOf(declaration).flatMap((spec, iota) => {
    const written = spec.childForFieldName("value");
    if (written) [type, values] = [typeNameOf(spec.childForFieldName("type")), partsOf(written).map(toExpression)];
    const commented = comments.of(spec, declaration);
    return namesOf(spec)
      .map((name, index) => {
        const place = placeAt(name.startIndex);
        return { name: name.text, place, block, iota, type, value: values[index], imports, ...commented };
      })
      .filter(({ name }) => name !== "_");
  });
}

export function functionsOf(node: Node, { source, imports, generated, placeAt }: FileContext): GoFunction[] {
  if (node.type !== "function_declaration" && node.type !== "method_declaration") return [];
  const written = partsOf(node.childForFieldName("receiver"))[0]?.childForFieldName("type")?.text;
  const receiver = written && { type: /[\p{L}\p{N}_]+/u.exec(written)?.[0] ?? "", isPointer: written.includes("*") };
  const name = node.childForFieldName("name")?.text ?? "";
  const text = source.slice(node.startIndex, node.endIndex);
  return [{ name, receiver: receiver || undefined, generated, place: placeAt(node.startIndex), text, imports }];
}

export function variablesOf(declaration: Node, { source, imports }: FileContext): GoVariable[] {
  if (declaration.type !== "var_declaration") return [];
  return partsOf(declaration)
    .flatMap((part) => (part.type === "var_spec_list" ? partsOf(part) : [part]))
    .flatMap((spec) => {
      const text = `var ${source.slice(spec.startIndex, spec.endIndex)}`;
      return namesOf(spec).map((name) => ({ name: name.text, text, imports }));
    });
}

function namesOf(spec: Node): Node[] {
  return spec.childrenForFieldName("name").filter((name) => name.isNamed && name.type !== "comment");
}
