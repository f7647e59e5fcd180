import { objectKey, stringLiteral } from "../../generate/emit/literal.js";
import type { Call, CallColumn } from "./calls.js";
import type { StoredMember } from "./member-change.js";
import type { FromTo } from "./plan-column.js";

export type Language = "ts" | "js";

/** Which of the two migrations of `--online` a file is. */
export type Phase = "expand" | "contract";

const WIDTH = 100;

const PHASE_NOTES: Readonly<Record<Phase, string>> = {
  expand: "// Run it before you deploy code that knows the new members, with the Migrator's disableTransactions.",
  contract: "// Run it only once no running code writes what it removes, with the Migrator's disableTransactions.",
};

/** The source of a Kysely migration. Users' text appears in it only as string literals. */
export function emitMigration(calls: readonly Call[], language: Language, phase?: Phase): string {
  const signature = language === "ts" ? "(db: Kysely<unknown>): Promise<void>" : "(db)";
  const ups = calls.map((call) => statement(call, [], !!phase));
  const downs = calls.toReversed().map((call) => statement(inverse(call), downNotes(call), !!phase));
  return [
    '// Written by "enumkit migration". It is plain data, so it stays right when the enums change. You may edit it.',
    ...(phase ? [PHASE_NOTES[phase]] : []),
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
    columns: call.columns.map((column) => ({ ...column, open: reversed(column.open), only: reversed(column.only) })),
    move: reversed(call.move),
    from: call.to,
    to: call.from,
    rename: call.rename.map(([old, name]) => [name, old]),
    remap: call.beside.map(([old, name]) => [name, old]),
  };
}

function reversed<T>(change: FromTo<T> | undefined): FromTo<T> | undefined {
  return change && { from: change.to, to: change.from };
}

function downNotes({ added, remap, beside }: Call): string[] {
  const notes: string[] = [];
  if (remap.length)
    notes.push(
      `The rows that up() moved away from ${remap.map(([old]) => stringLiteral(old)).join(", ")} stay where they are.`,
    );
  if (added.length) {
    notes.push("This is refused while rows hold a member that up() added. To move those rows, fill in:");
    const blanks = added.map((name) => `${objectKey(name)}: "…"`).join(", ");
    notes.push(beside.length ? `${blanks} in the remap above` : `remap: { ${blanks} },`);
  }
  return notes;
}

function statement(
  { columns, from, to, rename, remap, move }: Call,
  notes: readonly string[],
  online: boolean,
): string {
  const table = (pairs: Call["remap"]): string[] =>
    pairs.map(([old, name]) => `${objectKey(old)}: ${name === null ? name : stringLiteral(name)}`);
  return [
    "  await migrateEnum(db, {",
    field("columns", "[", columns.map(target), "]"),
    field("from", "[", from.map(member), "]"),
    field("to", "[", to.map(member), "]"),
    ...(rename.length ? [field("rename", "{ ", table(rename), " }")] : []),
    ...(remap.length ? [field("remap", "{ ", table(remap), " }")] : []),
    ...(move && move.to.storage !== move.from.storage ? [`    storage: ${stringLiteral(move.to.storage)},`] : []),
    ...(move?.to.typeName === undefined ? [] : [`    typeName: ${stringLiteral(move.to.typeName)},`]),
    ...(online ? ["    online: true,"] : []),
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

function target({ table: mapped, column, open, only, mask }: CallColumn): string {
  // A mapping's key splits at its first dot.
  const dot = mapped.indexOf(".");
  const table = mapped.slice(dot + 1);
  if (!open && !only && !mask && !`${table}${column}`.includes(".")) return stringLiteral(`${mapped}.${column}`);
  const schema = dot < 0 ? "" : `schema: ${stringLiteral(mapped.slice(0, dot))}, `;
  const opening = open ? `, open: ${open.to}` : "";
  const subset = only ? `, only: [${only.to.map(stringLiteral).join(", ")}]` : "";
  return `{ ${schema}table: ${stringLiteral(table)}, column: ${stringLiteral(column)}${opening}${subset}${mask ? ", mask: true" : ""} }`;
}
