import type { Node } from "web-tree-sitter";
import { partsOf, toExpression, toTable } from "./expression.js";
import type { GoMethod, Table } from "./go-file.js";

/** Recognises the few bodies whose result can be known without running them. */
export function readBody(body: Node | null, receiver: string): Pick<GoMethod, "returns" | "lookup"> {
  if (!body || body.hasError) return { returns: undefined, lookup: undefined };
  const statements = statementsOf(body);
  const [first] = statements;
  const withX = (node: Node | null | undefined): string =>
    (node?.text ?? "")
      .replace(/(?<![.\p{L}\p{N}_])\*?([\p{L}\p{N}_]+)/gu, (whole, word) => (word === receiver ? "x" : whole))
      .replace(/\s+/g, "");
  const isSwitch =
    first?.type === "expression_switch_statement" &&
    !first.childForFieldName("initializer") &&
    withX(first.childForFieldName("value")) === "x";
  return {
    returns: statements.length === 1 && first?.type === "return_statement" ? withX(partsOf(first)[0]) : undefined,
    lookup: isSwitch ? switchTable(first) : indexedTable(body, withX),
  };
}

function statementsOf(block: Node | null): Node[] {
  return partsOf(partsOf(block).find(({ type }) => type === "statement_list"));
}

/** The first result of a `return`, less a `[]byte(…)` around it. */
function resultOf(statement: Node | undefined): Node | null | undefined {
  const result = statement?.type === "return_statement" ? partsOf(partsOf(statement)[0])[0] : undefined;
  return result?.childForFieldName("type")?.text === "[]byte" ? result.childForFieldName("operand") : result;
}

function switchTable(statement: Node): Table {
  return partsOf(statement)
    .filter(({ type }) => type === "expression_case")
    .flatMap((branch) => {
      const value = toExpression(resultOf(statementsOf(branch)[0]));
      return partsOf(branch.childForFieldName("value")).map((key) => ({ key: toExpression(key), value }));
    });
}

/** `return names[x]`, perhaps after a range check, or `if name, ok := names[x]; ok { return name }`. */
function indexedTable(body: Node, withX: (node: Node | null) => string): Table | string | undefined {
  const [index, ...others] = body.descendantsOfType("index_expression");
  if (!index || others.length || !/^(?:x|int\(x\))$/.test(withX(index.childForFieldName("index")))) return undefined;
  const changes = ["assignment_statement", "inc_statement", "dec_statement", "var_declaration"];
  const branches = ["expression_switch_statement", "for_statement"];
  if (body.descendantsOfType([...changes, ...branches]).length) return undefined;
  // A comparison for equality singles a member out, whose name is then not the table's.
  if (/==|!=/.test(body.text)) return undefined;
  const [declaration, ...moreDeclarations] = body.descendantsOfType("short_var_declaration");
  if (moreDeclarations.length || (declaration && declaration.childForFieldName("right")?.text !== index.text)) {
    return undefined;
  }
  const found = declaration ? partsOf(declaration.childForFieldName("left"))[0]?.text : index.text;
  if (!body.descendantsOfType("return_statement").some((each) => resultOf(each)?.text === found)) return undefined;
  const operand = index.childForFieldName("operand");
  return operand?.type === "identifier" ? operand.text : toTable(operand);
}
