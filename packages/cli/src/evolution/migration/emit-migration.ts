import { objectKey, stringLiteral } from "../../generate/emit/literal.js";
import type { Call, CallColumn } from "./calls.js";
import type { StoredMember } from "./plan-column.js";

export type Language = "ts" | "js";

const WIDTH = 100;

/** The source of a Kysely migration. Users' text appears in it only as string literals. */
export function emitMigration(calls: readonly Call[], language: Language): string {
  const signature = language === "ts" ? "(db: Kysely<unknown>): Promise<void>" : "(db)";
  const ups = calls.map((call) => statement(call, []));
  const downs = calls.toReversed().map((call) => statement(inverse(call), downNotes(call)));
  return [
    '// Written by "enumkit migration". It is plain data, so it stays right when the enums change. You may edit it.',
    'import { migrateEnum } from "@enumkit/sql";',
    ...(language === "ts" ? ['import type { Kysely } from "kysely";'] : []),
    "",
    `export async function up${signature} {`,
    ...ups,
    "}",
    "",
    `export async function down${signature} {`,
    ...downs,
    "}",
    "",
  ].join("\n");
}

function inverse(call: Call): Call {
  return {
    ...call,
    columns: call.columns.map((column) => ({
      ...column,
      open: column.open === undefined ? undefined : !column.open,
      only: column.only && { from: column.only.to, to: column.only.from },
    })),
    from: call.to,
    to: call.from,
    rename: call.rename.map(([old, name]) => [name, old]),
    remap: [],
  };
}

function downNotes({ added, remap }: Call): string[] {
  const notes: string[] = [];
  if (remap.length)
    notes.push(
      `The rows that up() moved away from ${remap.map(([old]) => stringLiteral(old)).join(", ")} stay where they are.`,
    );
  if (added.length) {
    notes.push("This is refused while rows hold a member that up() added. To move those rows, fill in:");
    notes.push(`remap: { ${added.map((name) => `${objectKey(name)}: "…"`).join(", ")} },`);
  }
  return notes;
}

function statement({ columns, from, to, rename, remap }: Call, notes: readonly string[]): string {
  const table = (pairs: Call["remap"]): string[] =>
    pairs.map(([old, name]) => `${objectKey(old)}: ${name === null ? name : stringLiteral(name)}`);
  return [
    "  await migrateEnum(db, {",
    field("columns", "[", columns.map(target), "]"),
    field("from", "[", from.map(member), "]"),
    field("to", "[", to.map(member), "]"),
    ...(rename.length ? [field("rename", "{ ", table(rename), " }")] : []),
    ...(remap.length ? [field("remap", "{ ", table(remap), " }")] : []),
    ...notes.map((note) => `    // ${note}`),
    "  });",
  ].join("\n");
}

function field(name: string, open: string, items: readonly string[], close: string): string {
  const line = `    ${name}: ${open}${items.join(", ")}${close},`;
  if (line.length <= WIDTH) return line;
  return [`    ${name}: ${open.trim()}`, ...items.map((item) => `      ${item},`), `    ${close.trim()},`].join("\n");
}

function member({ name, code }: StoredMember): string {
  return code === undefined ? stringLiteral(name) : `{ name: ${stringLiteral(name)}, code: ${code} }`;
}

function target({ table: mapped, column, open, only }: CallColumn): string {
  // A mapping's key splits at its first dot.
  const dot = mapped.indexOf(".");
  const table = mapped.slice(dot + 1);
  if (open === undefined && !only && !`${table}${column}`.includes(".")) return stringLiteral(`${mapped}.${column}`);
  const schema = dot < 0 ? "" : `schema: ${stringLiteral(mapped.slice(0, dot))}, `;
  const opening = open === undefined ? "" : `, open: ${open}`;
  const subset = only ? `, only: [${only.to.map(stringLiteral).join(", ")}]` : "";
  return `{ ${schema}table: ${stringLiteral(table)}, column: ${stringLiteral(column)}${opening}${subset} }`;
}
