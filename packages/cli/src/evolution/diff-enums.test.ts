import { defineEnum, fromEnum, open, subset, withCase } from "@enumkit/core";
import { enumColumn, setColumn } from "@enumkit/sql";
import { describe, expect, test } from "vitest";
import { diffEnums } from "./diff-enums.js";
import { formatLock } from "./lock/format-lock.js";
import { changes, E, lockOf } from "./testing/states.js";

describe("safe changes", () => {
  test.each([
    ["no change", "a b", "a b", []],
    ["aliases in another order", "a|x|y", "a|y|x", []],
    ["a member added", "a=1 b=2", "a=1 c=3 b=2", ["member_added c"]],
    ["a member inserted where no code is written out", "a b", "a c b", ["member_added c"]],
    ["a reorder with codes written out", "a=1 b=2", "b=2 a=1", ["reordered"]],
    ["a rename with an alias", "alpha beta", "alpha bravo|beta", ["renamed bravo"]],
    ["a name and its alias swapped", "a|b=1", "b|a=1", ["renamed b"]],
    ["an alias added", "a", "a|x", ["alias_added a"]],
    ["codes written out", "a b", "a=5 b=6", ["code_added a", "code_added b"]],
  ])("%s", (_, before, after, expected) => {
    expect(changes(E(before), E(after))).toEqual(expected);
  });

  test("a flag or a constant that changes", () => {
    const [plain, deprecated] = [E("a b"), E(["a", { name: "b", deprecated: "Use a." }])];
    expect(changes(plain, deprecated)).toEqual(["deprecated b"]);
    expect(changes(deprecated, plain)).toEqual(["undeprecated b"]);
    expect(changes(E(["a", { name: "b", invalid: true }]), plain)).toEqual(["made_valid b"]);
    expect(changes(plain, E(["a", { name: "b", key: "Bee" }]))).toEqual(["key_changed b"]);
    expect(changes(plain, E("a b", { ignoreCase: true }))).toEqual(["ignore_case_on"]);
  });

  test("a change of letter case, where case is ignored", () => {
    const options = { ignoreCase: true };
    expect(changes(E("INPROGRESS", options), E("inProgress", options))).toEqual(["renamed inProgress"]);
  });

  test("a description, data and the default are not compared", () => {
    expect(changes(E("a"), E([{ name: "a", description: "A", data: 1, default: true }]))).toEqual([]);
  });

  test("an invalid member is free to change, since nothing reads it", () => {
    const before = E(["a=1", { name: "unknown", code: 0, invalid: true }]);
    expect(changes(before, E("a=1"))).toEqual(["invalid_member_changed unknown"]);
  });
});

describe("breaking changes", () => {
  test.each([
    ["a member removed", "a b", "a", ["!member_removed b"]],
    ["an alias removed", "a|x", "a", ["!alias_removed a"]],
    ["a rename with no alias", "beta=2", "bravo=2", ["!renamed_without_alias bravo"]],
    ["a rename with no alias and no code", "a beta", "a bravo", ["!member_removed beta", "member_added bravo"]],
    ["a rename that drops an older alias", "b|a", "c|b", ["!alias_removed c", "renamed c"]],
    ["a code changed", "a=1 b=2", "a=1 b=3", ["!code_changed b"]],
    ["a code no longer written out", "a=1", "a", ["!code_removed a"]],
    ["a code changed under a rename", "a=1", "b|a=2", ["renamed b", "!code_changed b"]],
    ["an alias moved", "a|x b", "a b|x", ["!name_moved b", "alias_added b"]],
    ["an alias made a member", "a|x", "a x", ["member_added x", "!name_moved x"]],
    ["a member merged into another", "a b", "a|b", ["!member_removed b", "alias_added a", "!name_moved a"]],
  ])("%s", (_, before, after, expected) => {
    expect(changes(E(before), E(after))).toEqual(expected);
  });

  test("a member made invalid", () => {
    expect(changes(E("a b"), E(["a", { name: "b", invalid: true }]))).toEqual(["!made_invalid b"]);
  });

  test("ignoreCase turned off", () => {
    expect(changes(E("a", { ignoreCase: true }), E("a"))).toEqual(["!ignore_case_off"]);
  });

  test("an enum removed", () => {
    expect(changes(E("a"), defineEnum("F", ["a"]))).toEqual(["!enum_removed", "enum_added"]);
    expect(changes(E("a"), [])).toEqual(["!enum_removed"]);
  });

  test("two constants that swap their names", () => {
    const [before, after] = [fromEnum("E", { A: "x", B: "y" }), fromEnum("E", { A: "y", B: "x" })];
    expect(changes(before, after)).toEqual(["!name_moved x", "!name_moved y"]);
  });

  test("a member inserted into a numeric TypeScript enum", () => {
    enum Before {
      Low,
      High,
    }
    enum After {
      Low,
      Medium,
      High,
    }
    const findings = diffEnums(fromEnum("Level", Before), fromEnum("Level", After));
    expect(findings.filter(({ breaking }) => breaking)).toEqual([
      {
        kind: "code_changed",
        breaking: true,
        enumName: "Level",
        member: "High",
        message: 'The code of "High" changed from 1 to 2, so a stored 1 reads as "Medium".',
        remedy:
          'Give "High" the code 1 again. In a numeric TypeScript enum, write out the values or add members at the end.',
      },
    ]);
  });

  test("a rename that only its code shows may also be a reuse, and the remedy covers both", () => {
    expect(diffEnums(E("beta=2"), E("bravo=2"))[0]?.remedy).toBe(
      'Keep "beta" as an alias of "bravo". If it is another member, give it a code that was never used.',
    );
  });
});

describe("what was retired", () => {
  const lock = lockOf(E("a|x=1 b=2 c=3"), E("a=1 c=4"));

  test.each([
    ["the code of a removed member", "a=1 c=4 d=2", ["member_added d", "!code_reused d"]],
    ["the earlier code of a member", "a=1 c=4 d=3", ["member_added d", "!code_reused d"]],
    ["the name of a removed member", "a=1 c=4 b=9", ["member_added b", "!name_reused b"]],
    ["that name as an alias", "a=1 c|b=4", ["alias_added c", "!name_reused c"]],
    ["that name in a case that YAML reads too", "a=1 c=4 B=9", ["member_added B", "!name_reused B"]],
    ["a removed alias", "a=1 c=4 x=9", ["member_added x", "!name_reused x"]],
  ])("refuses %s for another member, until that is locked", (_, after, expected) => {
    expect(changes(lock, E(after))).toEqual(expected);
    expect(changes(lockOf(E("a|x=1 b=2 c=3"), E("a=1 c=4"), E(after)), E(after))).toEqual([]);
  });

  test("lets a member have its own alias back, or return with its own code", () => {
    expect(changes(lock, E("a|x=1 c=4"))).toEqual(["alias_added a"]);
    expect(changes(lock, E("a=1 b=2 c=4"))).toEqual(["member_restored b"]);
  });

  test("refuses a retired name that has no code to vouch for it", () => {
    expect(changes(lockOf(E("a b"), E("a")), E("a b"))).toEqual(["!name_reused b"]);
  });

  test("refuses a code that an invalid member reserves, also in two steps", () => {
    const history = [E("a=1 b=2"), E(["a=1", { name: "b", code: 2, invalid: true }])];
    expect(changes(lockOf(...history), E("a=1 c=2"))).toContain("!code_reused c");
    const renamed = E(["a=1", { name: "c", code: 2, invalid: true }]);
    expect(changes(lockOf(...history, renamed), E("a=1 c=2"))).toContain("!code_reused c");
  });

  test("holds an enum that comes back to its old codes", () => {
    const other = defineEnum("F", ["a"]);
    expect(changes(lockOf(E("a=1"), other), [other, E("b=1")])).toEqual(["enum_added", "!code_reused b"]);
  });

  test("suggests a code that was never used", () => {
    expect(diffEnums(lock, E("a=1 c=4 d=2"))[1]?.remedy).toContain("such as 5");
  });
});

describe("views", () => {
  const e = E("in_use idle");

  test("a second export, a subset and an open view are no second enum", () => {
    expect(changes(e, [e, E("in_use idle"), open(e), subset(e, [e.parse("idle")])])).toEqual([]);
    expect(changes(e, subset(e, [e.parse("idle")]))).toEqual([]);
  });

  test("a withCase view's names are held as the enum's are", () => {
    expect(changes(e, withCase(e, "kebab"))).toEqual(["view_added"]);
    expect(changes(withCase(e, "kebab"), e)).toEqual(["!view_removed"]);
    expect(changes(withCase(e, "kebab"), withCase(e, "camel"))).toEqual(["!view_removed", "view_added"]);
  });

  test("a case function that spells a name differently is breaking", () => {
    const [before, after] = [withCase(e, (name) => name), withCase(e, (name) => name.replace("_", ""))];
    expect(diffEnums(before, after)).toMatchObject([{ kind: "renamed_without_alias", view: "custom", breaking: true }]);
  });

  test("another style that gives the same names is safe", () => {
    expect(
      changes(
        withCase(e, "upper_snake"),
        withCase(e, (name) => name.toUpperCase()),
      ),
    ).toEqual(["view_changed"]);
  });

  test("a name that is new in the enum may be retired in the view", () => {
    const lock = lockOf(withCase(E("a=1 in_use=2"), "kebab"), withCase(E("a=1"), "kebab"));
    expect(changes(lock, withCase(E("a=1 inUse=3"), "kebab"))).toEqual(["member_added inUse", "!name_reused inUse"]);
  });

  test("a member that leaves the subset under a view is breaking", () => {
    const narrow = withCase(subset(e, [e.parse("idle")]), "upper");
    expect(changes(withCase(e, "upper"), narrow)).toEqual(["!view_narrowed in_use"]);
  });

  test("a change to the enum is reported once, not again for each view", () => {
    expect(changes(withCase(E("a=1"), "upper"), withCase(E("b=1"), "upper"))).toEqual(["!renamed_without_alias b"]);
  });
});

describe("columns", () => {
  const e = E("a=1 b=2");
  const mapped = (column: unknown) => ({ mapping: { t: { c: column } } });
  const text = mapped(enumColumn(e));

  test.each([
    ["another storage", enumColumn(e, { storage: "integer" }), ["!column_changed"], ["!column_changed"]],
    ["an array", enumColumn(e, { array: true }), ["!column_changed"], ["!column_changed"]],
    ["a set", setColumn(e, { storage: "native" }), ["!column_changed"], ["!column_changed"]],
    ["no CHECK", enumColumn(e, { check: false }), ["column_check_changed"], ["column_check_changed"]],
    ["a subset", enumColumn(subset(e, [e.parse("a")])), ["!column_narrowed b"], ["column_widened b"]],
    ["an open view", enumColumn(open(e)), ["column_widened"], ["!column_narrowed"]],
    [
      "a withCase view",
      enumColumn(withCase(e, "upper")),
      ["view_added", "!column_changed"],
      ["!view_removed", "!column_changed"],
    ],
  ])("to and from %s", (_, column, there, back) => {
    expect(changes(text, mapped(column))).toEqual(there);
    expect(changes(mapped(column), text)).toEqual(back);
  });

  test("stored aliases come and go", () => {
    const [plain, aliased] = [[], ["x"]].map((storedAliases) => mapped(enumColumn(E("a|x"), { storedAliases })));
    expect([changes(plain!, aliased!), changes(aliased!, plain!)].flat()).toEqual(
      Array(2).fill("column_aliases_changed"),
    );
  });

  test("code with no mapping says nothing about columns", () => {
    expect(changes(text, e)).toEqual([]);
    expect(diffEnums(e, text)).toMatchObject([{ kind: "column_added", column: "t.c", breaking: false }]);
  });
});

describe("its arguments", () => {
  test("a lock may be plain JSON, and is left as it was", () => {
    const text = formatLock(lockOf(E("a b")));
    const lock = JSON.parse(text);
    expect(changes(lock, E("a"))).toEqual(["!member_removed b"]);
    expect(lock).toEqual(JSON.parse(text));
  });

  test.each([
    ["no_enums", {}],
    ["no_enums", "enums.lock.json"],
    ["no_enums", undefined],
    ["lock_too_new", { lockVersion: 3 }],
    ["duplicate_enum", [E("a"), E("b")]],
    [
      "duplicate_column",
      [{ t: { c: enumColumn(E("a=1")) } }, { t: { c: enumColumn(E("a=1"), { storage: "integer" }) } }],
    ],
  ])("throws %s (%#)", (code, source) => {
    expect(() => diffEnums(source as never, E("a"))).toThrow(expect.objectContaining({ code }));
  });
});
