import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { describe, expectTypeOf, test } from "vitest";
import {
  type AnyEnum,
  defineEnum,
  type EnumOptions,
  fromEnum,
  type MemberOf,
  type NominalEnum,
  nameCodec,
} from "../index.js";

const ServerStatus = defineEnum("ServerStatus", ["creating", "active", "deleting"]);
type ServerStatus = MemberOf<typeof ServerStatus>;
const BalancerStatus = defineEnum("BalancerStatus", ["creating", "deleting"]);

describe("defineEnum", () => {
  test("refuses a misspelt constant, another enum's member and a raw string", () => {
    const status = ServerStatus.parse("active");
    // @ts-expect-error misspelt
    ServerStatus.Deleteing;
    // @ts-expect-error both are "deleting", but of different enums
    status === BalancerStatus.Deleting;
    // @ts-expect-error another enum's member
    const _other: ServerStatus = BalancerStatus.Deleting;
    // @ts-expect-error a raw string
    const _raw: ServerStatus = "active";
    // @ts-expect-error another enum's codec
    nameCodec(ServerStatus).encode(BalancerStatus.Creating);
    expectTypeOf(status).toEqualTypeOf<ServerStatus>();
  });

  test("does not narrow on its constants, but does on literals", () => {
    const onConstants = (status: MemberOf<typeof BalancerStatus>) => {
      switch (status) {
        case BalancerStatus.Creating:
        case BalancerStatus.Deleting:
          return;
        default:
          // @ts-expect-error a branded string is not a unit type
          status satisfies never;
      }
    };
    const onLiterals = (status: MemberOf<typeof BalancerStatus>) => {
      switch (status) {
        case "creating":
        case "deleting":
          return;
        default:
          status satisfies never;
      }
    };
    expectTypeOf(onConstants).toEqualTypeOf(onLiterals);
  });

  test("gives Record no required keys, and tags no union", () => {
    expectTypeOf<Record<never, never>>().toExtend<Record<ServerStatus, number>>();
    type Event = { tag: typeof ServerStatus.Active; since: Date } | { tag: typeof ServerStatus.Deleting; by: string };
    // @ts-expect-error the other arm is not narrowed away
    (event: Event) => (event.tag === ServerStatus.Active ? 0 : event.by);
  });

  test("types data, names, the default and invalid members", () => {
    const Planet = defineEnum("Planet", [
      { name: "unknown", code: 0, invalid: true, default: true },
      { name: "Earth", aliases: ["Terra"], aliasKeys: ["Home"], data: { gravity: 1 } },
      { name: "Mars", key: "Red", data: { gravity: 0.377 } },
    ]);
    expectTypeOf(Planet.dataOf(Planet.Red)).toEqualTypeOf<{ readonly gravity: 0.377 }>();
    expectTypeOf(Planet.dataOf(Planet.parse("Mars")).gravity).toEqualTypeOf<1 | 0.377>();
    expectTypeOf(Planet.nameOf(Planet.Unknown)).toEqualTypeOf<"unknown">();
    expectTypeOf([...Planet.names]).toEqualTypeOf<("Earth" | "Mars")[]>();
    expectTypeOf(Planet.Home).toEqualTypeOf(Planet.Earth);
    expectTypeOf(Planet.default).toEqualTypeOf(Planet.Unknown);
    expectTypeOf(Planet.coerce(1)).toEqualTypeOf<MemberOf<typeof Planet>>();
    expectTypeOf(ServerStatus.coerce(1)).toEqualTypeOf<ServerStatus | undefined>();
    expectTypeOf(Planet).toExtend<AnyEnum>();
  });

  test("types values and names as non-empty, and still as lists", () => {
    expectTypeOf(ServerStatus.values).toExtend<readonly [ServerStatus, ...ServerStatus[]]>();
    expectTypeOf(ServerStatus.names[0]).toEqualTypeOf<"creating" | "active" | "deleting">();
    expectTypeOf(ServerStatus.values).toExtend<readonly ServerStatus[]>();
    ServerStatus.values as ServerStatus[];
    ServerStatus.names as string[];
    ServerStatus.names as [string, ...string[]];
    expectTypeOf(ServerStatus.values.map(ServerStatus.codeOf)).toEqualTypeOf<number[]>();
    expectTypeOf(ServerStatus.names.filter((name): name is "active" => !!name)).toEqualTypeOf<"active"[]>();
    expectTypeOf(ServerStatus.names.reduce((sum, name) => sum + name.length, 0)).toBeNumber();
    // @ts-expect-error it is frozen
    ServerStatus.names.sort();
    // @ts-expect-error it is frozen
    ServerStatus.names[1] = "active";
  });

  test("can be called from a generic function", () => {
    const wrap = <const Names extends readonly string[]>(names: Names) => defineEnum("Wrapped", names);
    expectTypeOf(wrap(["a"]).A).toExtend<"a">();
  });

  test("refuses a misspelt entry field", () => {
    // @ts-expect-error `aliases` is the field
    defineEnum("Typo", [{ name: "a", alias: ["b"] }]);
  });

  test("is a Standard Schema and a Standard JSON Schema", () => {
    expectTypeOf(ServerStatus).toExtend<StandardSchemaV1<string, ServerStatus>>();
    expectTypeOf(ServerStatus).toExtend<StandardJSONSchemaV1<string, ServerStatus>>();
    expectTypeOf<StandardSchemaV1.InferOutput<typeof ServerStatus>>().toEqualTypeOf<ServerStatus>();
  });
});

describe("defineEnum with nominal: false", () => {
  const Mode = defineEnum("Mode", ["nat", { name: "route", data: 7 }], { nominal: false, ignoreCase: true });
  type Mode = MemberOf<typeof Mode>;

  test("has plain literals as members", () => {
    expectTypeOf<Mode>().toEqualTypeOf<"nat" | "route">();
    expectTypeOf(Mode.dataOf("route")).toEqualTypeOf<7>();
    // @ts-expect-error misspelt
    Mode.nameOf("rout");
    // @ts-expect-error a misspelt option
    defineEnum("Mode", ["nat"], { nomnal: false });
  });

  test("is exhaustive in a switch, a Record and a tagged union", () => {
    const mode = Mode.parse("");
    switch (mode) {
      case Mode.Nat:
      case Mode.Route:
        break;
      default:
        mode satisfies never;
    }
    // @ts-expect-error Route is missing
    const _table: Record<Mode, number> = { [Mode.Nat]: 0 };
    type Event = { tag: typeof Mode.Nat } | { tag: typeof Mode.Route; hops: number };
    expectTypeOf((event: Event) => (event.tag === Mode.Nat ? 0 : event.hops)).returns.toBeNumber();
  });

  test("keeps the brand unless the option is surely false", () => {
    const options: EnumOptions = { ignoreCase: true };
    expectTypeOf<"a">().not.toExtend<(typeof first)["A"] | (typeof second)["A"]>();
    const first = defineEnum("A", ["a"], options);
    const second = defineEnum("A", ["a"], { nominal: Math.random() < 1 });
  });
});

enum Pill {
  Placebo,
  Aspirin,
}
enum Dose {
  Placebo,
  Double,
}
enum Level {
  Low = "low",
  High = "high",
}

describe("fromEnum on an enum", () => {
  const Pills = fromEnum("Pill", Pill, { members: { Aspirin: { data: { mg: 300 } } } });

  test("keeps the enum's own types, and refuses another enum's member and a raw string", () => {
    expectTypeOf(Pills.parse("Aspirin")).toEqualTypeOf<Pill>();
    expectTypeOf(Pills.dataOf(Pill.Aspirin)).toEqualTypeOf<{ readonly mg: 300 }>();
    // @ts-expect-error another enum's member
    Pills.nameOf(Dose.Placebo);
    // @ts-expect-error a raw string
    fromEnum("Level", Level).nameOf("low");
  });

  test("refuses a misspelt key in members", () => {
    // @ts-expect-error not one of its keys
    fromEnum("Pill", Pill, { members: { Asprin: {} } });
  });

  test("is exhaustive in a switch, a Record and a tagged union", () => {
    const pill = Pills.parse("");
    switch (pill) {
      case Pills.Placebo:
      case Pills.Aspirin:
        break;
      default:
        pill satisfies never;
    }
    // @ts-expect-error Aspirin is missing
    const _table: Record<MemberOf<typeof Pills>, number> = { [Pills.Placebo]: 0 };
    type Event = { tag: typeof Pills.Placebo } | { tag: typeof Pills.Aspirin; mg: number };
    expectTypeOf((event: Event) => (event.tag === Pills.Placebo ? 0 : event.mg)).returns.toBeNumber();
  });
});

describe("fromEnum on an as const object", () => {
  const Sizes = fromEnum("Size", { Small: "s", Large: "l", parse: "p" } as const);

  test("accepts a raw string, and keeps its methods", () => {
    expectTypeOf<MemberOf<typeof Sizes>>().toEqualTypeOf<"s" | "l" | "p">();
    expectTypeOf(Sizes.parse).toBeFunction();
  });

  test("is exhaustive in a switch, a Record and a tagged union", () => {
    const size = Sizes.parse("");
    switch (size) {
      case Sizes.Small:
      case Sizes.Large:
        break;
      default:
        size satisfies "p";
    }
    // @ts-expect-error two are missing
    const _table: Record<MemberOf<typeof Sizes>, number> = { [Sizes.Small]: 0 };
    type Event = { tag: typeof Sizes.Small } | { tag: typeof Sizes.Large; cm: number };
    expectTypeOf((event: Event) => (event.tag === Sizes.Small ? 0 : event.cm)).returns.toBeNumber();
  });
});

declare namespace Types {
  enum Mode {
    Nat = "nat",
    Route = "route",
  }
}

describe("the generated form", () => {
  const definition = defineEnum("Mode", ["nat", { name: "route", data: 7 }]);
  const Mode = definition as unknown as NominalEnum<typeof definition, typeof Types.Mode>;

  test("refuses another enum's member and a raw string", () => {
    expectTypeOf<MemberOf<typeof Mode>>().toEqualTypeOf<Types.Mode>();
    expectTypeOf(Mode.dataOf(Mode.Route)).toEqualTypeOf<7>();
    // @ts-expect-error a raw string
    Mode.nameOf("nat");
    // @ts-expect-error another enum's member with the same text
    Mode.nameOf(definition.Nat);
  });

  test("is exhaustive in a switch, a Record and a tagged union", () => {
    const mode = Mode.parse("");
    switch (mode) {
      case Mode.Nat:
      case Mode.Route:
        break;
      default:
        mode satisfies never;
    }
    // @ts-expect-error Route is missing
    const _table: Record<Types.Mode, number> = { [Mode.Nat]: 0 };
    type Event = { tag: typeof Mode.Nat } | { tag: typeof Mode.Route; hops: number };
    expectTypeOf((event: Event) => (event.tag === Mode.Nat ? 0 : event.hops)).returns.toBeNumber();
  });
});
