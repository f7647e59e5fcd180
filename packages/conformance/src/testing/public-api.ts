import { join } from "node:path";
import ts from "ts5";
import { manifestOf, ROOT } from "./workspace.js";

/**
 * One line for each thing that a program can name in a built package: each export of each entry, as a value and as a
 * type, with its properties, its parameters and the literals of a union.
 */
export function publicApiOf(name: string): string[] {
  const entries = Object.entries<string | { types: string }>(manifestOf(name).exports);
  const fileOf = (types: string) => join(ROOT, "packages", name, types);
  const files = entries.flatMap(([, target]) => (typeof target === "string" ? [] : [fileOf(target.types)]));
  const program = ts.createProgram(files, { strict: true, module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();

  const isOurs = (symbol: ts.Symbol) =>
    symbol.declarations?.some((each) => !each.getSourceFile().fileName.includes("/node_modules/")) &&
    !/^(#|__[@#])/.test(symbol.name);

  const partsOf = (type: ts.Type): string[] => {
    if (type.isUnion()) return type.types.flatMap(partsOf);
    if (type.isStringLiteral()) return [` = ${JSON.stringify(type.value)}`];
    return checker
      .getPropertiesOfType(type)
      .filter(isOurs)
      .map((property) => `.${property.name}`);
  };

  const parametersOf = (type: ts.Type): string[] =>
    [...type.getCallSignatures(), ...type.getConstructSignatures()].flatMap(({ parameters }) =>
      parameters.map((_, index) => `(argument ${index + 1})`),
    );

  const linesOf = (exported: ts.Symbol): string[] => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const lines = (role: string, parts: string[]) => ["", ...parts].map((part) => `${role} ${exported.name}${part}`);
    const isTypeOnly = exported.declarations?.some(ts.isTypeOnlyExportDeclaration);
    const isValue = symbol.flags & ts.SymbolFlags.Value && !isTypeOnly;
    return [
      ...(isValue ? lines("value", parametersOf(checker.getTypeOfSymbol(symbol))) : []),
      ...(symbol.flags & ts.SymbolFlags.Type ? lines("type", partsOf(checker.getDeclaredTypeOfSymbol(symbol))) : []),
    ];
  };

  const lines = entries.flatMap(([entry, target]) => {
    const specifier = `@enumkit/${name}${entry.slice(1)}`;
    if (typeof target === "string") return [specifier];
    const module = checker.getSymbolAtLocation(program.getSourceFile(fileOf(target.types))!)!;
    return checker.getExportsOfModule(module).flatMap((each) => linesOf(each).map((line) => `${specifier} ${line}`));
  });
  // A name that starts with a tilde is enumkit's own, except that of Standard Schema.
  return [...new Set(lines)].filter((line) => !/\.~(?!standard)/.test(line));
}
