import type { MysqlColumn } from "../../catalog/mysql/read-column.js";
import { storesCodes } from "../../catalog/stored-column.js";
import type { Stored } from "../../dialects/sql-dialect.js";
import { without } from "../../lists.js";

const INTEGER_BITS = Object.entries({ tinyint: 8, smallint: 16, mediumint: 24, int: 32, bigint: 64 });

/** The column's type, or a larger one if `values` need it. It never shrinks. */
export function fittingType(column: MysqlColumn, values: readonly Stored[]): string {
  return storesCodes(column) ? fittingInteger(column, values.map(Number)) : fittingText(column, values);
}

/** It stays unsigned unless a code is negative. */
function fittingInteger({ type, values: listed }: MysqlColumn, codes: readonly number[]): string {
  const [, ownBits = 64] = INTEGER_BITS.find(([name]) => type.startsWith(name)) ?? [];
  const wasUnsigned = type.includes("unsigned");
  const unsigned = wasUnsigned && codes.every((code) => code >= 0);
  const holds = (bits: number, code: number): boolean =>
    unsigned ? code < 2 ** bits : code >= -(2 ** (bits - 1)) && code < 2 ** (bits - 1);
  if (unsigned === wasUnsigned && codes.every((code) => holds(ownBits, code))) return type;
  // With no list, a row may hold the largest number of the old type.
  const held = listed?.map(Number) ?? [2 ** (wasUnsigned ? ownBits : ownBits - 1) - 1];
  const [name = "bigint"] =
    INTEGER_BITS.find(([, bits]) => bits >= ownBits && [...codes, ...held].every((code) => holds(bits, code))) ?? [];
  return unsigned ? name + type.slice(type.indexOf(" unsigned")) : name;
}

function fittingText({ type, values: listed }: MysqlColumn, names: readonly Stored[]): string {
  const size = /^\w+\((\d+)\)/.exec(type)?.[1];
  // With a character to spare, text that is cut outside strict mode cannot become a name.
  const longest = without(names, listed ?? []).reduce<number>(
    (most, name) => Math.max(most, [...String(name)].length),
    0,
  );
  const fits = size === undefined || longest < Number(size) || (longest === Number(size) && !listed);
  return fits ? type : `varchar(${longest + 1})`;
}
