import { type AnyEnum, defineEnum, open, subset, withCase } from "@enumkit/core";
import { enumColumn, type Storage, setColumn } from "@enumkit/sql";
import { describe, expect, test } from "vitest";
import type { EnumLock } from "../lock/enum-lock.js";
import { nextLock } from "../lock/next-lock.js";
import { planFor } from "../testing/plans.js";
import { E, lockOf, saved, snapshotOf } from "../testing/states.js";
import { describeCall } from "./describe-call.js";
import type { Answers } from "./plan-migration.js";

const mapped = (e: string | AnyEnum, storage: Storage = "text") => ({
  t: { c: enumColumn(typeof e === "string" ? E(e) : e, { storage }) },
});
const part = (e: AnyEnum, ...names: string[]) => subset(e, names.map(e.parse));
const locking = (lock: EnumLock, exports: unknown) => saved(nextLock(lock, snapshotOf(exports)));

function steps(lock: EnumLock, exports: unknown, answers?: Partial<Answers>) {
  const { calls, questions } = planFor(lock, exports, answers);
  expect(questions).toEqual([]);
  return calls.flatMap((call) => describeCall(call).slice(1)).map((step) => step.trim().replaceAll('"', ""));
}

test.each<[string, string, Storage, string[]]>([
  ["a b", "a x|b", "text", ["rename b to x"]],
  ["a=1 b=2", "a=1 x=2", "text", ["rename b to x"]],
  ["a=1 b=2", "b|a=1 c=2", "text", ["rename a to b", "rename b to c"]],
  ["a=1 b=2", "a=1 x=2", "integer", []],
  ["a=0 b=1", "a=0 x=1 b=2", "integer", ["add x", "change the code of b from 1 to 2"]],
  ["a=0 b=1", "a=0 x=1 b=2", "text", ["add x"]],
  ["a b", "b a", "native", ["reorder"]],
  ["a b", "b a", "text", []],
  ["a b", "a|x b", "native", []],
])("from %s to %s in %s storage", (before, after, storage, expected) => {
  expect(steps(lockOf(mapped(before, storage)), mapped(after, storage))).toEqual(expected);
});

describe("what only the user can decide", () => {
  test.each([
    ["a removal", "a b", E("a"), '"b" was removed. Say where its rows go: --remap E.b=NEW'],
    ["a merge", "a b", E("a|b"), "--remap E.b=a"],
    ["a rename with no trace", "a b", E("a x"), "If it was renamed, say so: --rename E.b=NEW"],
    ["a removal that shifts codes", "a=0 b=1", E("b=0"), "If it was renamed, say so: --rename E.a=NEW"],
    ["a member made invalid", "a b", E(["a", { name: "b", invalid: true }]), '"b" was made invalid'],
    ["a narrower subset", "a b", part(E("a b"), "a"), `"b" left a column's subset`],
    [
      "a swap",
      "a=1 b=2",
      E("b=1 a=2"),
      "If their names: --rename E.a=b --rename E.b=a. If their codes: --rename E.a=a",
    ],
  ])("%s is asked about", (_, before, after, question) => {
    expect(planFor(lockOf(mapped(before)), mapped(after)).questions).toEqual([expect.stringContaining(question)]);
  });

  test.each<[string, string, Partial<Answers>, string[]]>([
    ["a b", "a", { remap: ["E.b=a"] }, ["remove b, and set its rows to a"]],
    ["a b", "a", { remap: ["E.b=null"] }, ["remove b, and set its rows to null"]],
    ["a b", "a x", { rename: ["E.b=x"] }, ["rename b to x"]],
    ["a=1 b=2", "a=1 x=2", { remap: ["E.b=a"] }, ["remove b, and set its rows to a", "add x"]],
    ["a=1 b=2", "b=1 a=2", { rename: ["E.a=b", "E.b=a"] }, ["rename a to b", "rename b to a"]],
    ["a=1 b=2", "b=1 a=2", { rename: ["E.a=a"] }, []],
  ])("from %s to %s with %j", (before, after, answers, expected) => {
    expect(steps(lockOf(mapped(before)), mapped(after), answers)).toEqual(expected);
  });

  test("a name in an answer may hold dots and equals signs, or be null", () => {
    const state = (...names: string[]) => mapped(defineEnum("v1.E", names));
    const { calls } = planFor(lockOf(state("a.b=c", "null")), state("null"), { remap: ["v1.E.a.b=c=null"] });
    expect(calls[0]?.remap).toEqual([["a.b=c", "null"]]);
  });

  test.each<[Partial<Answers>, string]>([
    [{ remap: ["F.beta=alpha"] }, 'No mapped column holds an enum named "F"'],
    [{ remap: ["E.betta=alpha"] }, 'Did you mean "beta"?'],
    [{ remap: ["E.beta=alfha"] }, 'Did you mean "alpha"?'],
    [{ remap: ["E.alpha=gamma"] }, "would move no rows"],
    [{ remap: ["E.beta=alpha", "E.beta=gamma"] }, "contradict each other"],
    [{ rename: ["E.beta=null"] }, 'no valid member "null"'],
    [{ skip: ["t.d"] }, "no such column"],
  ])("%j is refused", (answers, message) => {
    expect(() => planFor(lockOf(mapped("alpha beta gamma")), mapped("alpha gamma"), answers)).toThrow(message);
  });

  test.each([
    ["to an array", enumColumn(E("a=1")), enumColumn(E("a=1"), { array: true })],
    ["to a set", enumColumn(E("a=1"), { storage: "native" }), setColumn(E("a=1"), { storage: "native" })],
    ["of a set's storage", setColumn(E("a=1")), setColumn(E("a=1"), { storage: "native" })],
  ])("a change %s is left to a migration of the user's", (_, from, to) => {
    const [lock, after] = [lockOf({ t: { c: from } }), { t: { c: to } }];
    expect(planFor(lock, after).questions).toEqual([expect.stringContaining("--skip t.c")]);
    expect(steps(lock, after, { skip: ["t.c"] })).toEqual([]);
    expect(steps(planFor(lock, after, { skip: ["t.c"] }).lock, after)).toEqual([]);
  });

  test("so are rows that leave a subset while its PostgreSQL type keeps their label", () => {
    const [before, after] = [mapped("a b", "native"), mapped(part(E("a b"), "a"), "native")];
    expect(planFor(lockOf(before), after, { remap: ["E.b=a"] }).questions).toEqual([
      expect.stringContaining('loses "b"'),
    ]);
  });

  test("so are columns that need different labels of one type", () => {
    const state = (e: AnyEnum) => ({ t: { ...mapped(e, "native").t, d: mapped(withCase(e, "upper"), "native").t.c } });
    expect(planFor(lockOf(state(E("a"))), state(E("a b"))).questions[0]).toContain(
      "with a column that holds other names",
    );
  });
});

describe("lock and migration, in any order", () => {
  const first = lockOf(mapped("a b c"));

  test("changes that were locked one by one add up, although the alias that showed a rename is gone", () => {
    const lock = lockOf(...["a b c", "a x|b c", "a y|x c", "a y"].map((members) => mapped(members)));
    expect(steps(lock, mapped("a y"), { remap: ["E.c=a"] })).toEqual([
      "rename b to y",
      "remove c, and set its rows to a",
    ]);
  });

  test("a change that was locked from a module with no mapping is not lost", () => {
    expect(steps(locking(first, E("a x|b c")), mapped("a x|b c"))).toEqual(["rename b to x"]);
  });

  test("a second migration before the lock starts where the first ended", () => {
    const { lock } = planFor(first, mapped("a x|b c"));
    expect(steps(lock, mapped("a y|x|b c"))).toEqual(["rename x to y"]);
    expect(steps(lock, mapped("a b|x c"))).toEqual(["rename x to b"]);
  });

  test("a swap is written once, before and after the lock", () => {
    const after = mapped("b=1 a=2");
    const { lock } = planFor(lockOf(mapped("a=1 b=2")), after, { rename: ["E.a=b", "E.b=a"] });
    expect(steps(lock, after)).toEqual([]);
    expect(steps(locking(lock, after), after)).toEqual([]);
  });

  test("a change that was locked and then undone needs no migration", () => {
    expect(steps(lockOf(mapped("a b"), mapped("a"), mapped("a b")), mapped("a b"))).toEqual([]);
  });

  test("a removed member's rows are asked about, although a later member took its code", () => {
    const lock = lockOf(...["a=1 b=2", "a=1", "a=1 x=2"].map((members) => mapped(members, "integer")));
    expect(planFor(lock, mapped("a=1 x=2", "integer")).questions).toEqual([expect.stringContaining('"b" was removed')]);
  });
});

test("a column of a withCase view is migrated in the view's spelling, and answered in the enum's", () => {
  const state = (members: string) => mapped(withCase(E(members), "upper"));
  expect(steps(lockOf(state("a b c")), state("a x|b"), { remap: ["E.c=a"] })).toEqual([
    "rename B to X",
    "remove C, and set its rows to A",
  ]);
});

test("a subset is left alone when a member outside it changes", () => {
  expect(steps(lockOf(mapped(part(E("a b"), "a"))), mapped(part(E("a x"), "a")))).toEqual([]);
});

test("a column that becomes open loses its CHECK", () => {
  expect(steps(lockOf(mapped("a")), mapped(open(E("a"))))).toEqual(["open t.c"]);
});

test("columns of every storage share one call, so that none changes unless all can", () => {
  const state = (members: string) => ({
    t: { a: mapped(members).t.c, b: mapped(members, "integer").t.c, c: mapped(members, "native").t.c },
  });
  const { calls } = planFor(lockOf(state("a=1")), state("a=1 b=2"));
  expect(calls).toMatchObject([
    { columns: [{ column: "a" }, { column: "b" }, { column: "c" }], from: [{ name: "a", code: 1 }] },
  ]);
});

test("a move is written once, whether it is locked first or last", () => {
  const [before, after] = [mapped("a=1", "native"), mapped("a=1", "integer")];
  const move = ["move from native of the type e to integer"];
  for (const lock of [lockOf(before), lockOf(before, after), lockOf(before, after, E("a=1"), after)]) {
    expect(steps(lock, after)).toEqual(move);
    const migrated = planFor(lock, after).lock;
    expect([steps(migrated, after), steps(locking(migrated, after), after)]).toEqual([[], []]);
    expect(locking(migrated, after)).toEqual(lockOf(after));
  }
  // Only a lock that has to remember two storages needs the newer format.
  expect([lockOf(before), lockOf(before, after)].map(({ lockVersion }) => lockVersion)).toEqual([1, 2]);
  expect(steps(lockOf(before, after), before)).toEqual([]);
});

test("an enum's new name renames its type", () => {
  const renamed = mapped(defineEnum("Other", ["a"]), "native");
  expect(steps(lockOf(mapped("a", "native")), renamed)).toEqual([
    "move from native of the type e to native of the type other",
  ]);
});

test("a composite name of a mask needs no migration", () => {
  const masked = (members: string) => ({ t: { c: setColumn(E(members)) } });
  expect(steps(lockOf(masked("a=1 b=2 ab=3")), masked("none=0 a=1 x|b=2"))).toEqual([]);
  expect(steps(lockOf(masked("a=1 b=2")), masked("a=1 b=2 c=4 all=7"))).toEqual(["add c"]);
});

describe.each(["text", "native"] as const)("stored aliases in %s storage", (storage) => {
  const release = (members: string, ...storedAliases: string[]) => ({
    t: { c: enumColumn(E(members), { storage, storedAliases }) },
  });
  const [first, reader, writer, last] = [
    release("a z"),
    release("a|x z", "x"),
    release("x|a z", "a"),
    release("x|a z"),
  ];
  /** What `migration` writes for each release in turn, with `lock` run before or after it. */
  const written = (start: EnumLock, releases: unknown[], locksFirst: boolean): string[][] => {
    let lock = start;
    return releases.map((each) => {
      if (locksFirst) lock = locking(lock, each);
      const lines = steps(lock, each);
      lock = locking(planFor(lock, each).lock, each);
      return lines;
    });
  };

  test.each([true, false])("stay in the column until they leave the mapping (locked first: %s)", (locksFirst) => {
    expect(written(lockOf(first), [reader, writer, reader, writer, last, last], locksFirst)).toEqual([
      [],
      ["add x beside a"],
      [],
      [],
      ["remove a, and set its rows to x"],
      [],
    ]);
  });

  test.each([true, false])("need nothing more once --online has run (locked first: %s)", (locksFirst) => {
    for (const at of [writer, last]) {
      const { lock } = planFor(lockOf(first), at, { online: true });
      expect(written(lock, [at, reader, writer, last], locksFirst).flat()).toEqual([]);
      expect(planFor(lock, reader).warnings).toEqual([expect.stringContaining("--rename E.x=a")]);
      expect(steps(lock, reader, { rename: ["E.x=a"] })).toEqual(["add a beside x"]);
    }
  });

  test("keep a merged member's rows, and outlast another change", () => {
    expect(steps(lockOf(release("a b")), release("a|b", "b"))).toEqual([]);
    for (const online of [false, true]) {
      const { calls, contract } = planFor(lockOf(writer), release("x|a z n", "a"), { online });
      expect(calls).toMatchObject([{ to: ["a", "x", "z", "n"].map((name) => ({ name })), remap: [] }]);
      expect(contract).toEqual([]);
    }
  });
});

test.each<[string, unknown, unknown, Partial<Answers>?]>([
  ["another storage", mapped("a=1"), mapped("a=1", "integer")],
  ["holds a set", { t: { c: setColumn(E("a=1")) } }, { t: { c: setColumn(E("a=1 b=2")) } }],
  ["code changes", mapped("a=0 b=1", "integer"), mapped("a=0 x=1 b=2", "integer")],
  ["gives the code 1", mapped("a=0 b=1", "integer"), mapped("a=0 x=1", "integer"), { remap: ["E.b=a"] }],
  ['gives "b" to another', mapped("a=1 b=2"), mapped("b|a=1 c=2")],
  ["another order", mapped("a b", "native"), mapped("b a", "native")],
])("--online refuses a column that says: %s", (reason, before, after, answers = {}) => {
  expect(planFor(lockOf(before), after, { ...answers, online: true }).questions).toEqual([
    expect.stringMatching(new RegExp(`${reason}.*without --online`)),
  ]);
});

test("--online warns of a label that a MariaDB ENUM could not append", () => {
  const warnings = (after: string, storage: Storage) =>
    planFor(lockOf(mapped("a b", storage)), mapped(after, storage), { online: true }).warnings;
  expect(warnings("x|a b", "native")).toEqual([expect.stringContaining('"x" comes before an older label')]);
  expect([warnings("b x|a", "native"), warnings("a b n", "native"), warnings("x|a b", "text")]).toEqual([[], [], []]);
});
