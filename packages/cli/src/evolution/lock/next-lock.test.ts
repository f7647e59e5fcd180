import { readFileSync } from "node:fs";
import { type AnyEnum, defineEnum, open, subset, withCase } from "@enumkit/core";
import { nameReader } from "@enumkit/core/adapter";
import { enumColumn } from "@enumkit/sql";
import fc from "fast-check";
import { expect, test } from "vitest";
import { diffLocks } from "../diff/diff-locks.js";
import { type Declared, E, entryOf, lockOf, saved, snapshotOf } from "../testing/states.js";
import { formatLock } from "./format-lock.js";
import { nextLock } from "./next-lock.js";

test("a project's history gives the golden file", () => {
  const status = (...members: Declared[]) =>
    defineEnum("ServerStatus", [{ name: "unknown", code: 0, invalid: true }, ...members.map(entryOf)], {
      ignoreCase: true,
    });
  const servers = (e: AnyEnum) => ({ servers: { status: enumColumn(e, { storage: "native" }) } });
  const first = status("up=2", "deleting=3", "gelöscht=4");
  const second = status("active=2", "deleting=3", "gelöscht=5");
  const third = status("running|active=2", { name: "gelöscht", code: 5, deprecated: true });
  const running = open(subset(withCase(third, "upper"), [third.parse("running")]));
  const seen = { "audit.events": { seen: enumColumn(running, { array: true }) } };
  const lock = lockOf(
    [withCase(first, "upper"), defineEnum("Legacy", ["old"])],
    withCase(second, "upper"),
    [withCase(second, "upper"), servers(second)],
    [withCase(third, "upper"), servers(third)],
    [servers(third), seen],
  );
  expect(formatLock(lock)).toBe(readFileSync(new URL("../fixtures/version-1.lock.json", import.meta.url), "utf8"));
});

test("the order of the exports does not show in the file", () => {
  const e = E("a b");
  const exports = [
    defineEnum("Z", ["a"]),
    withCase(e, "upper"),
    withCase(e, (name) => `${name}!`),
    withCase(e, (name) => `${name}?`),
  ];
  expect(formatLock(lockOf(exports))).toBe(formatLock(lockOf(exports.toReversed())));
});

test("a member that is inserted adds one line, and changes no other", () => {
  const [before, after] = [lockOf(E("a c")), lockOf(E("a c"), E("a b c"))].map((lock) => formatLock(lock).split("\n"));
  expect(after!.toSpliced(7, 1)).toEqual(before);
  expect(after![7]).toBe('        { "name": "b", "key": "B" },');
});

test("columns are kept when the modules export no mapping, and follow a rename", () => {
  const e = E("a=1 b=2");
  const lock = lockOf({ t: { c: enumColumn(subset(e, [e.parse("a")])) } }, E("x|a=1 b=2"));
  expect(lock.columns).toEqual([{ table: "t", column: "c", enum: "E", storage: "text", subset: ["x"] }]);
});

/** Up to four members out of few names and codes, so that successive states clash in every way. */
const state = fc
  .record({
    names: fc.shuffledSubarray(["a", "b", "c", "d", "e", "A"], { minLength: 2 }),
    codes: fc.shuffledSubarray([1, 2, 3, 4], { minLength: 4 }),
    shapes: fc.array(fc.record({ alias: fc.boolean(), invalid: fc.nat(5).map((n) => n === 3) }), {
      minLength: 1,
      maxLength: 3,
    }),
    coded: fc.nat(4).map((n) => n !== 2),
  })
  .map(({ names, codes, shapes, coded }) =>
    shapes.slice(0, names.length >> 1).map(({ alias, invalid }, index) => ({
      name: names[index * 2]!,
      key: names[index * 2] === "A" ? "Upper" : undefined,
      aliases: alias ? [names[index * 2 + 1]!] : [],
      code: coded ? codes[index] : undefined,
      invalid: invalid && index > 0,
    })),
  )
  .map((members) => E(members));

/** Everything that data may hold for one valid member, and what the enum itself reads it as. */
const formsOf = (e: AnyEnum) =>
  e.entries
    .filter(({ invalid }) => !invalid)
    .map(({ name, aliases, code, explicitCode }) => [name, ...aliases, ...(explicitCode ? [code] : [])]);
const read = (e: AnyEnum, form: string | number) =>
  typeof form === "string"
    ? nameReader(e)(form)
    : e.entries.find(({ code, explicitCode, invalid }) => code === form && explicitCode && !invalid)?.value;

test("with no breaking finding, all that stood for one member still reads as one member, and as no other's", () => {
  let safe = 0;
  fc.assert(
    fc.property(state, state, (before, after) => {
      if (diffLocks(lockOf(before), snapshotOf(after)).some(({ breaking }) => breaking)) return;
      safe++;
      const members = formsOf(before).map((forms) => [...new Set(forms.map((form) => read(after, form)))]);
      expect(members.flat()).not.toContain(undefined);
      expect(new Set(members.flat()).size).toBe(members.length);
      expect(members.flat()).toHaveLength(members.length);
    }),
    { numRuns: 4000 },
  );
  expect(safe).toBeGreaterThan(30);
});

test("after any history, the code that was locked last has no findings, and locking it again changes nothing", () => {
  fc.assert(
    fc.property(fc.array(state, { minLength: 1, maxLength: 5 }), fc.boolean(), (history, mapped) => {
      const states = history.map((e) => [withCase(e, (name) => `${name}!`), mapped && { t: { c: enumColumn(e) } }]);
      const [lock, code] = [lockOf(...states), snapshotOf(states.at(-1))];
      expect(diffLocks(lock, code)).toEqual([]);
      expect(saved(nextLock(lock, code))).toEqual(lock);
    }),
    { numRuns: 400 },
  );
});

test("no name or code that was ever locked is forgotten", () => {
  fc.assert(
    fc.property(fc.array(state, { minLength: 2, maxLength: 5 }), (history) => {
      const { members, retired = [] } = lockOf(...history).enums[0]!;
      const known = [...members, ...retired].flatMap((member) =>
        [member.name, member.code, member.aliases, member.retiredNames, member.retiredCodes].flat(),
      );
      expect(known).toEqual(expect.arrayContaining(history.flatMap(formsOf).flat()));
    }),
    { numRuns: 400 },
  );
});
