import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { withoutRecord } from "../source-record.js";
import { filesIn } from "../testing/generated.js";
import { type Files, writeFiles } from "../testing/project.js";
import { api, goStatus, object, Releases } from "../testing/releases.js";
import { reuseChildProcesses } from "../testing/reuse-child-processes.js";
import { diffLocks } from "./diff/diff-locks.js";
import type { Finding } from "./diff/finding.js";
import { diffEnums } from "./diff-enums.js";
import { EMPTY_LOCK } from "./lock/enum-lock.js";
import { nextLock } from "./lock/next-lock.js";
import { parseLock } from "./lock/parse-lock.js";
import { GeneratedModules } from "./snapshot/generated-modules.js";
import { saved, snapshotOf } from "./testing/states.js";

reuseChildProcesses();

/** Locks each state but the last, and checks that. It saves the process that the commands load modules in. */
async function check(states: readonly Files[], flags = "") {
  const project = new Releases();
  let lock = EMPTY_LOCK;
  let findings: Finding[] = [];
  for (const [index, files] of states.entries()) {
    await project.generate(files, flags);
    // A module is imported only once, so each state gets a copy.
    const copy = join(project.folder, `out-${index}`);
    cpSync(join(project.folder, "out"), copy, { recursive: true });
    const generated = new GeneratedModules(project.folder);
    for (const [name, text] of Object.entries(filesIn(copy))) generated.add(join(copy, name), text);
    const code = generated.describe(snapshotOf({ ...(await import(join(copy, "index.ts"))) }));
    findings = diffLocks(lock, code);
    lock = saved(nextLock(lock, code));
  }
  return { findings, changes: findings.map(summaryOf) };
}

async function checkOf(project: Releases, modules = "out") {
  const { code, stdout, stderr } = await project.run(`check ${modules} --format json`);
  return { code, changes: JSON.parse(stdout).findings.map(summaryOf), stderr };
}

/** `kind subject`, with a `!` if it is breaking. */
function summaryOf({ breaking, kind, place, member, enumName }: Finding): string {
  return `${breaking ? "!" : ""}${kind} ${place ?? member ?? enumName}`;
}

describe("places that share a list:", () => {
  const both = (cart: string | object, invoice: string | object, rest = {}) =>
    api({ Cart: object({ status: cart }), Invoice: object({ status: invoice }), ...rest });
  const ALL = "open paid void";
  const ADDED = "enum_added InvoiceStatus";

  test.each([
    ["a value that leaves one is breaking", both(ALL, "open paid"), [ADDED, "!place_narrowed Invoice.status"]],
    ["also when a const is left", both(ALL, { const: "open" }), [ADDED, "!place_narrowed Invoice.status"]],
    ["also when one value is left", both(ALL, "open"), [ADDED, "!place_narrowed Invoice.status"]],
    [
      "also in the place that named it",
      both("open paid", ALL),
      ["!member_removed void", ADDED, "place_moved Invoice.status"],
    ],
    ["a value that joins one is safe", both(ALL, `${ALL} late`), [ADDED, "place_widened Invoice.status"]],
    ["a new place is safe", both(ALL, ALL, { Fan: object({ status: ALL }) }), ["place_added Fan.status"]],
    ["so is one that goes", api({ Invoice: object({ status: ALL }) }), ["place_removed Cart.status"]],
    [
      "integers in place of names are breaking",
      both(ALL, { enum: [1, 2, 3] }),
      [ADDED, "!place_narrowed Invoice.status"],
    ],
  ])("%s", async (_, next, changes) => {
    expect((await check([both(ALL, ALL), next])).changes).toEqual(changes);
  });

  test("the command exits with 1 for it", async () => {
    const project = new Releases();
    await project.generate(both(ALL, ALL));
    await project.run("lock out");
    await project.generate(both(ALL, "open paid"));
    expect(await checkOf(project)).toEqual({ code: 1, changes: [ADDED, "!place_narrowed Invoice.status"], stderr: "" });
  });

  test("a reference that turns to a shorter list is breaking", async () => {
    const lists = { Long: { enum: ["a", "b"] }, Short: { enum: ["a"] } };
    const to = (name: string) => ({ allOf: [{ $ref: `#/components/schemas/${name}` }] });
    const { changes, findings } = await check([
      both(to("Long"), to("Long"), lists),
      both(to("Long"), to("Short"), lists),
    ]);
    expect(changes).toEqual(["!place_narrowed Invoice.status"]);
    expect(findings[0]?.message).toContain('no longer allows "b"');
  });

  test("one document's place is not covered by the same place in another", async () => {
    const documents = (list: string) => ({
      ...api({ Cart: object({ status: ALL }) }, "a.json"),
      ...api({ Cart: object({ status: list }) }, "b.json"),
    });
    expect((await check([documents(ALL), documents("open paid")])).changes).toContain("!place_narrowed Cart.status");
  });

  test("a list that is no longer open is breaking", async () => {
    const open = api({ Model: { anyOf: [{ enum: ["a", "b"] }, { type: "string" }] } });
    expect((await check([open, api({ Model: { enum: ["a", "b"] } })])).changes).toEqual(["!wire_narrowed Model"]);
  });
});

describe("a Go enum:", () => {
  const level = (list: string, rest = "") => ({
    "a.go": `package p\ntype Level int\nconst (${list.replace(" ", " Level = iota; ").replace(/(?<=; .*) /g, "; ")}\n)\n${rest}`,
  });
  const NAMES = 'func (l Level) String() string { return [...]string{"low", "high"}[l] }\n';
  const MARSHAL = "func (l Level) MarshalJSON() ([]byte, error) { return json.Marshal(l.String()) }";
  const [byCode, byName] = [level("Low High", NAMES), level("Low High", NAMES + MARSHAL)];

  test.each([
    ["codes that become names in JSON", byCode, byName, ["!wire_changed Level"]],
    ["names that become codes", byName, byCode, ["!wire_changed Level"]],
    ["a renamed constant whose JSON is its code", level("Low High"), level("Low Top"), ["constant_renamed Top"]],
    [
      "two that trade places",
      level("Low High"),
      level("High Low"),
      ["reordered Level", "!code_changed Low", "!code_changed High"],
    ],
    [
      "a new member before a sentinel",
      level("Low High levelCount"),
      level("Low High Top levelCount"),
      ["member_added Top"],
    ],
  ])("%s", async (_, before, after, changes) => {
    expect((await check([before, after])).changes).toEqual(changes);
  });

  test("a renamed constant is breaking where a generated codec holds the name", async () => {
    expect((await check([level("Low High"), level("Low Top")], "--text")).changes).toEqual([
      "!renamed_without_alias Top",
    ]);
  });

  test("and where a column does", async () => {
    const project = new Releases();
    const mapping = 'export const mapping = { t: { c: enumColumn(Level, { storage: "text" }) } };';
    writeFiles(project.folder, {
      "db.ts": `import { enumColumn } from "@enumkit/sql";\nimport { Level } from "./out/index.js";\n${mapping}`,
    });
    await project.generate(level("Low High"));
    await project.run("lock db.ts");
    await project.generate(level("Low Top"));
    expect((await checkOf(project, "db.ts")).changes).toEqual(["!renamed_without_alias Top"]);
  });

  test("a member that joins one of two packages' like types is safe", async () => {
    const state = (ticket: string) => ({ ...goStatus("order", "open closed"), ...goStatus("ticket", ticket) });
    const { findings } = await check([state("open closed"), state("open closed held")]);
    expect(findings).toMatchObject([{ kind: "member_added", enumName: "TicketStatus", member: "held" }]);
  });

  test("diffEnums finds no change between its lock and its exports, which have the sentinel and no record", async () => {
    const project = new Releases();
    await project.generate(level("Low High levelCount"));
    await project.run("lock out");
    const lock = parseLock(readFileSync(join(project.folder, "enums.lock.json")));
    expect(diffEnums(lock, await import(join(project.folder, "out/index.ts")))).toEqual([]);
  });

  test("a remedy speaks of the source", async () => {
    const { findings } = await check([byName, level("Low High", NAMES.replace("high", "top") + MARSHAL)]);
    expect(findings.map(({ remedy }) => remedy)).toEqual([
      expect.stringMatching(/^In in\/a.go: Have the type write the old name again/),
    ]);
  });

  test("a lock of version 1 holds it to its members, and says what it cannot see until it is written again", async () => {
    const project = new Releases();
    const version = () => JSON.parse(readFileSync(join(project.folder, "enums.lock.json"), "utf8")).lockVersion;
    await project.generate(level("Low High"));
    project.editOutput(withoutRecord);
    await project.run("lock out");
    await project.generate(level("Low High"));
    expect([version(), await project.run("check out --frozen")]).toMatchObject([
      1,
      { code: 0, stderr: expect.stringContaining("does not record the source of 1") },
    ]);
    await project.run("lock out");
    expect([version(), await checkOf(project)]).toMatchObject([2, { changes: [], stderr: "" }]);
  });
});

describe("a protobuf enum:", () => {
  const proto = (body: string) => ({ "a.proto": `syntax = "proto3";\nenum State { IDLE = 0; ${body} }` });
  const RESERVED = proto('reserved 2, 10 to max; reserved "OLD";');

  test.each([
    ["a reserved name", "OLD = 1;", ["member_added OLD", "!name_reused OLD"]],
    ["a reserved number", "NEW = 11;", ["member_added NEW", "!code_reused NEW"]],
    ["a free one", "NEW = 9;", ["member_added NEW"]],
  ])("%s, taken after the reservation was dropped", async (_, body, changes) => {
    expect((await check([RESERVED, proto(""), proto(body)])).changes).toEqual(changes);
  });

  test("a new reservation is safe, and is a change for --frozen", async () => {
    expect((await check([proto(""), RESERVED])).changes).toEqual(["reserved_added State"]);
  });

  test("a rename is breaking, and safe under allow_alias", async () => {
    const { findings } = await check([proto("BUSY = 1;"), proto("RUNNING = 1;")]);
    expect(findings).toMatchObject([{ kind: "renamed_without_alias", remedy: expect.stringContaining("allow_alias") }]);
    const aliased = proto("option allow_alias = true; RUNNING = 1; BUSY = 1;");
    expect((await check([proto("BUSY = 1;"), aliased])).changes).toEqual(["renamed RUNNING"]);
  });
});
