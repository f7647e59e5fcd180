import { quote } from "@enumkit/core/adapter";
import { groupBy } from "../../../../group-by.js";
import type { Declarations, TypeRef } from "../declarations.js";
import type { Expression, GoConstant, GoFile } from "../syntax/go-file.js";
import { type BasicType, fits, standardConstant } from "./basic-types.js";
import { floatLiteral, isCodePoint, parseInteger, runeLiteral, stringLiteral } from "./literals.js";
import { applyBinary, applyUnary } from "./operators.js";
import { asInteger, asRational, type GoValue, integer, toBytes, Unknowable } from "./value.js";

/** The type is often known when the value is not. An untyped constant has none. */
export interface Evaluated {
  readonly type: TypeRef | undefined;
  readonly value: GoValue | Unknowable;
}

const unknown = (reason: string): Evaluated => ({ type: undefined, value: new Unknowable(reason) });

/** The constants of one package, evaluated by Go's rules. */
export class Scope {
  readonly #package: Declarations;
  readonly #constants: Map<string, [GoConstant, ...GoConstant[]]>;
  readonly #results = new Map<GoConstant, Evaluated>();
  readonly #started = new Set<GoConstant>();

  constructor(files: readonly GoFile[], declarations: Declarations) {
    this.#package = declarations;
    this.#constants = groupBy(
      files.flatMap(({ constants }) => constants),
      ({ name }) => name,
    );
  }

  /** Each constant once, in declared order. */
  get constants(): GoConstant[] {
    return [...this.#constants.values()].map(([first]) => first);
  }

  has(name: string): boolean {
    return this.#constants.has(name);
  }

  /** The value of the constant with this name. Files for different platforms may each declare it. */
  named(name: string): Evaluated {
    const [first, ...others] = this.#constants.get(name)?.map((each) => this.#declared(each)) ?? [];
    if (!first) return unknown(`${quote(name)} is not a constant of the files that were read`);
    const differs = others.some(({ value }) => !isSame(value, first.value));
    return differs ? { ...first, value: new Unknowable(`${name} is declared twice, with different values`) } : first;
  }

  #evaluate(expression: Expression, within: GoConstant): Evaluated {
    switch (expression.kind) {
      case "int": {
        const value = parseInteger(expression.text);
        return value === undefined
          ? unknown(`${quote(expression.text)} is not a number`)
          : this.#typed(undefined, [], () => integer(value));
      }
      case "float":
        return this.#typed(undefined, [], () => floatLiteral(expression.text));
      case "rune":
        return this.#typed(undefined, [], () => integer(runeLiteral(expression.text)));
      case "string":
        return this.#typed(undefined, [], () => stringLiteral(expression.text));
      case "name":
        return this.#identifier(expression.text, within);
      case "selector": {
        const { from, name } = expression;
        const imported = this.#package.imported(from, within.imports).declarations;
        if (imported) return imported.scope.named(name);
        const value = standardConstant(from, name);
        if (value === undefined)
          return unknown(`${quote(`${from}.${name}`)} is in another package, which was not read`);
        return { type: from === "time" ? "time.Duration" : undefined, value: integer(value) };
      }
      case "unary": {
        const operand = this.#evaluate(expression.operand, within);
        const basic = this.#package.underlying(operand.type);
        if (operand.type && !basic)
          return { ...unknown(`the size of ${nameOf(operand.type)} is not known`), type: operand.type };
        const bits = basic?.kind === "integer" && !basic.signed ? basic.bits : undefined;
        return this.#typed(operand.type, [operand], (value) => applyUnary(expression.operator, value, bits));
      }
      case "binary":
        return this.#binary(
          expression.operator,
          this.#evaluate(expression.left, within),
          this.#evaluate(expression.right, within),
        );
      case "call":
        return this.#call(
          expression.callee,
          expression.args.map((arg) => this.#evaluate(arg, within)),
          within,
        );
      case "too deep":
        return unknown("its expression is nested too deeply");
      default:
        return unknown(`${quote(expression.text)} is not a constant expression`);
    }
  }

  #declared(constant: GoConstant): Evaluated {
    const known = this.#results.get(constant);
    if (known) return known;
    if (this.#started.has(constant)) return unknown(`${constant.name} depends on itself`);
    this.#started.add(constant);
    const written = constant.value ? this.#evaluate(constant.value, constant) : unknown("it has no value");
    const type = constant.type ? this.#package.typeNamed(constant.type, constant.imports) : written.type;
    const result = this.#typed(type, [written], (value) => value);
    this.#results.set(constant, result);
    return result;
  }

  #identifier(name: string, { iota, imports }: GoConstant): Evaluated {
    if (this.has(name)) return this.named(name);
    if (!/^(?:iota|true|false)$/.test(name)) {
      const owner = this.#package.dotImports(imports).find(({ scope }) => scope.has(name));
      return (owner?.scope ?? this).named(name);
    }
    return { type: undefined, value: name === "iota" ? integer(BigInt(iota)) : name === "true" };
  }

  #binary(operator: string, left: Evaluated, right: Evaluated): Evaluated {
    if (/^(?:[<>]=?|[=!]=)$/.test(operator)) return unknown("it is a comparison");
    if (operator === "<<" || operator === ">>") {
      return this.#typed(left.type, [left, right], (a, b) => applyBinary(operator, a, b));
    }
    // An untyped operand takes the other's type first, which decides how `/` divides.
    const type = left.type ?? right.type;
    const operands = [left, right].map((operand) => this.#typed(type, [operand], (value) => value));
    return this.#typed(type, operands, (a, b) => applyBinary(operator, a, b));
  }

  #call(callee: Expression, args: readonly Evaluated[], { imports }: GoConstant): Evaluated {
    const name = callee.kind === "selector" ? `${callee.from}.${callee.name}` : "text" in callee ? callee.text : "";
    const type = this.#package.typeNamed(name, imports);
    if (args.length === 1 && (typeof type === "object" || this.#package.underlying(type))) {
      const isString = this.#package.underlying(type)?.kind === "string";
      return this.#typed(type, args, (value) => (isString && typeof value === "object" ? runeToString(value) : value));
    }
    if (name === "len" && args.length === 1) {
      return this.#typed("int", args, (value) => {
        if (typeof value !== "string") throw new Unknowable("it takes the length of what is not a string");
        return integer(BigInt(value.length));
      });
    }
    if ((name !== "min" && name !== "max") || !args.length) return unknown(`it calls ${quote(name)}`);
    return this.#typed(args.find(({ type }) => type)?.type, args, (...values) => {
      const isLess = (a: GoValue, b: GoValue): boolean => asRational(applyBinary("-", a, b)).numerator < 0n;
      const best = values.reduce((a, b) => (isLess(a, b) === (name === "min") ? a : b));
      return { ...asRational(best), isFloat: values.some((value) => asRational(value).isFloat) };
    });
  }

  /** Computes a value from known operands, and gives it a type. */
  #typed(
    type: TypeRef | undefined,
    operands: readonly Evaluated[],
    compute: (...values: GoValue[]) => GoValue,
  ): Evaluated {
    try {
      const values = operands.map(({ value }) => {
        if (value instanceof Unknowable) throw value;
        return value;
      });
      return { type, value: convert(compute(...values), this.#package.underlying(type), type) };
    } catch (error) {
      if (error instanceof Unknowable) return { type, value: error };
      throw error;
    }
  }
}

function nameOf(type: TypeRef | undefined): string | undefined {
  return typeof type === "object" ? type.name : type;
}

function convert(value: GoValue, basic: BasicType | undefined, type: TypeRef | undefined): GoValue {
  if (basic?.kind === "float") return { ...asRational(value), isFloat: true };
  if (basic?.kind === "string" && typeof value !== "string") throw new Unknowable("it is not a string");
  if (basic?.kind !== "integer") return value;
  if (!fits(asInteger(value), basic)) throw new Unknowable(`it overflows ${nameOf(type)}`);
  return integer(asInteger(value));
}

function runeToString(value: GoValue): string {
  const code = Number(asInteger(value));
  return toBytes(String.fromCodePoint(isCodePoint(code) ? code : 0xfffd));
}

function isSame(a: Evaluated["value"], b: Evaluated["value"]): boolean {
  if (a instanceof Unknowable || b instanceof Unknowable) return false;
  if (typeof a !== "object" || typeof b !== "object") return a === b;
  return a.numerator === b.numerator && a.denominator === b.denominator;
}
