import { defineEnum, type EnumRecord, fromEnum, type MemberOf } from "@enumkit/core";
import { expectTypeOf, test } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import { zodEnum, zodTag } from "./index.js";
import { zodEnum as miniEnum } from "./mini.js";

const Kind = defineEnum("Kind", ["pod", "job"]);
const Other = defineEnum("Other", ["pod"]);
enum Pill {
  Placebo,
  Aspirin,
}
const Pills = fromEnum("Pill", Pill);

test("the output is the member, and the input is text", () => {
  const schema = z.object({ kind: zodEnum(Kind), pill: zodEnum(Pills).optional() });
  expectTypeOf<z.output<typeof schema>["kind"]>().toEqualTypeOf<MemberOf<typeof Kind>>();
  expectTypeOf<z.output<typeof schema>["pill"]>().toEqualTypeOf<Pill | undefined>();
  expectTypeOf<z.input<typeof schema>["kind"]>().toEqualTypeOf<string>();
  expectTypeOf(mini.object({ kind: miniEnum(Kind) }).parse({}).kind).toEqualTypeOf<MemberOf<typeof Kind>>();
});

test("only a member is encoded", () => {
  z.encode(zodEnum(Kind), Kind.Pod);
  // @ts-expect-error a raw string
  z.encode(zodEnum(Kind), "pod");
  // @ts-expect-error another enum's member
  z.encode(zodEnum(Kind), Other.Pod);
  // @ts-expect-error another enum's member
  zodTag(Kind, Other.Pod);
});

test("a member indexes a record", () => {
  const counts: EnumRecord<typeof Kind, number> = z.record(zodEnum(Kind), z.number()).parse({});
  expectTypeOf(counts[Kind.Pod]).toEqualTypeOf<number | undefined>();
  expectTypeOf(z.record(zodEnum(Pills), z.number()).parse({})[Pill.Aspirin]).toEqualTypeOf<number>();
  expectTypeOf(mini.record(miniEnum(Pills), mini.number()).parse({})[Pill.Aspirin]).toEqualTypeOf<number>();
});

test("a tag narrows its union", () => {
  const Work = z.discriminatedUnion("kind", [
    z.object({ kind: zodTag(Kind, Kind.Pod), image: z.string() }),
    z.object({ kind: zodTag(Kind, Kind.Job), runs: z.number() }),
  ]);
  const work = Work.parse({});
  if (work.kind === Kind.Pod) expectTypeOf(work.image).toEqualTypeOf<string>();
  z.encode(Work, { kind: Kind.Job, runs: 1 });
  expectTypeOf(zodTag(Pills, Pill.Aspirin).parse("")).toEqualTypeOf<Pill.Aspirin>();
});
