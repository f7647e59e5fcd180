import { type EnumChange, migrateEnum } from "@enumkit/sql";
import type { Kysely } from "kysely";
import { showProgress } from "../progress-bar.js";

export const change: EnumChange = {
  columns: ["servers.status"],
  to: ["creating", "running", "paused", "deleted"],
  remap: { deleting: "deleted" },
  online: true,
};

export async function up(db: Kysely<unknown>): Promise<void> {
  await migrateEnum(db, {
    ...change,
    onProgress: showProgress,
    onStep: ({ number, total, description }) => console.log(`  ${number}/${total} ${description}`),
  });
}

/** The member comes back, but nothing tells which rows held it. */
export async function down(db: Kysely<unknown>): Promise<void> {
  await migrateEnum(db, { columns: change.columns, to: ["creating", "running", "paused", "deleting", "deleted"] });
}
