import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { PGlite } from "@electric-sql/pglite";
import { PGLiteSocketServer } from "@electric-sql/pglite-socket";
import { expect, onTestFinished, test } from "vitest";
import { recipe } from "../testing/doc-pages.js";
import { allCompilers, run, tempProject } from "../testing/project.js";

/** A recipe of the manual, compiled as NestJS and TypeORM projects are. */
function compiled(file: string, more: Record<string, string> = {}) {
  const files = Object.fromEntries(["priority.ts", file].map((name) => [name, recipe("docs/recipes.md", name)]));
  const folder = tempProject({ ...files, ...more }, { experimentalDecorators: true, emitDecoratorMetadata: true });
  for (const { tsc } of allCompilers) expect(run(folder, process.execPath, [tsc])).toEqual({ status: 0, output: "" });
  return folder;
}

test("commander lists the choices, reads a member, and refuses a typo in one line", () => {
  const folder = compiled("command.ts");
  const ticket = (...args: string[]) => run(folder, process.execPath, ["out/command.js", ...args]);
  expect(ticket("--help").output.replace(/\s+/g, " ")).toContain(
    '(choices: "low", "normal", "urgent", default: "normal")',
  );
  expect([ticket().output, ticket("--priority", "high").output]).toEqual(["normal\n", "high\n"]);
  expect(ticket("--priority", "urgnet")).toEqual({
    status: 1,
    output: `error: option '--priority <name>' argument 'urgnet' is invalid. "urgnet" is not a Priority. Did you mean "urgent"?\n`,
  });
});

const TICKETS = `
import { validateSync } from "class-validator";
import { DataSource } from "typeorm";
import { Priority } from "./priority.js";
import { Ticket } from "./ticket.js";

const faults = (priority: string) =>
  validateSync(Object.assign(new Ticket(), { priority })).map(({ constraints }) => constraints?.isEnum);
const db = new DataSource({ type: "postgres", url: process.argv[2], poolSize: 1, entities: [Ticket], synchronize: true });
await db.initialize();
await db.manager.insert(Ticket, [{ priority: Priority.Urgent }, {}]);
console.log(JSON.stringify({
  faults: ["low", "Priority", "unset"].map(faults),
  labels: (await db.query("select enumlabel from pg_enum order by enumsortorder")).flatMap(Object.values),
  rows: await db.manager.find(Ticket, { order: { id: "ASC" } }),
}));
await db.destroy();
`;

test("class-validator and TypeORM see the members and nothing else", async () => {
  const cwd = compiled("ticket.ts", { "main.ts": TICKETS });
  const db = await PGlite.create();
  const server = new PGLiteSocketServer({ db, host: "127.0.0.1", port: 0 });
  await server.start();
  onTestFinished(() => server.stop().then(() => db.close()));
  const url = `postgres://postgres@${server.getServerConn()}/postgres`;
  const { stdout } = await promisify(execFile)(process.execPath, ["out/main.js", url], { cwd });
  const fault = "priority must be one of the following values: low, normal, high, urgent";
  expect(JSON.parse(stdout)).toEqual({
    faults: [[], [fault], [fault]],
    labels: ["low", "normal", "high", "urgent"],
    rows: [
      { id: 1, priority: "urgent" },
      { id: 2, priority: "normal" },
    ],
  });
});
