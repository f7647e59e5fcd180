import type { SqlDialect, Stored } from "./sql-dialect.js";

/** The bits of the largest safe integer. JavaScript's bit operators cut numbers to 32 bits, so none is used here. */
export const ALL_BITS: readonly number[] = /* @__PURE__ */ Array.from({ length: 53 }, (_, place) => 2 ** place);

export function bitsOf(mask: number): number[] {
  return ALL_BITS.filter((bit) => Math.floor(mask / bit) % 2 !== 0);
}

export function maskOf(bits: readonly Stored[]): number {
  return [...new Set(bits)].reduce<number>((mask, bit) => mask + Number(bit), 0);
}

/** The condition of a CHECK that lets a mask have only these bits. */
export function maskCondition(dialect: SqlDialect, column: string, bits: readonly Stored[]): string {
  const mask = maskOf(bits);
  return `(${dialect.identifier(column)} | ${mask}) = ${mask}`;
}
