import { EnumError } from "@enumkit/core";
import { printable, quote } from "@enumkit/core/adapter";
import type { Stored } from "../../dialects/sql-dialect.js";
import { listed } from "../../messages.js";
import type { MigrationWarning } from "../change/migration-plan.js";
import type { Dependent } from "./dependent.js";

/** Collects what a change does to the objects around its columns. */
export class Findings {
  readonly warnings: MigrationWarning[] = [];
  readonly #refused = new Map<string, { name: string; problem: string }>();

  constructor(private readonly accept: readonly string[]) {}

  /** `problem` goes on from the object's label. Unless `accept` names the object, the change is refused. */
  object({ name, label }: Pick<Dependent, "name" | "label">, problem: string): void {
    if (this.accept.includes(name)) this.warn(label, problem);
    else if (!this.#refused.has(label)) this.#refused.set(label, { name, problem });
  }

  warn(label: string, problem: string): void {
    this.warnings.push({ code: "changed_meaning", message: `After the change, ${printable(label, 300)} ${problem}.` });
  }

  /** @throws EnumError `unsupported_dependency` */
  throwIfRefused(): void {
    if (this.#refused.size === 0) return;
    const problems = [...this.#refused].map(([label, { problem }]) => `${printable(label, 300)} ${problem}`);
    const names = new Set([...this.#refused.values()].map(({ name }) => quote(name)));
    throw new EnumError(
      "unsupported_dependency",
      `After the change, ${listed(problems, "; ")}. Change or drop each first. If that is what you mean, go on with accept: [${listed([...names])}].`,
    );
  }
}

export function staleLiteral(object: string, values: readonly Stored[]): MigrationWarning[] {
  if (values.length === 0) return [];
  const literals = listed([...new Set(values)].map(quote));
  const message = `The text of ${printable(object, 300)} has ${literals}, which the change does not follow there. If it means the member, change it too.`;
  return [{ code: "stale_literal", message }];
}
