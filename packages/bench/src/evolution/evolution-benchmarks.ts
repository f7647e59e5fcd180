import assert from "node:assert/strict";
import { diffEnums } from "@enumkit/cli";
import { type AnyEnum, defineEnum } from "@enumkit/core";
import type { Benchmark } from "../benchmark.js";
import { race } from "../race.js";

/** Codes that count from `first`, as a numeric TypeScript enum has them. */
function numbered(name: string, size: number, first: number): AnyEnum {
  return defineEnum(
    name,
    Array.from({ length: size }, (_, index) => ({ name: `member_${index}`, code: first + index })),
  );
}

export const benchmarks: readonly Benchmark[] = [
  {
    id: "diff-unchanged",
    title: "`diffEnums`, {size} unchanged enums of 20 members",
    size: 200,
    unit: "ms",
    run(size) {
      const state = (): AnyEnum[] => Array.from({ length: size }, (_, index) => numbered(`Enum${index}`, 20, 0));
      const [before, after] = [state(), state()];
      assert.deepEqual(diffEnums(before, after), []);
      return race({ enumkit: () => diffEnums(before, after) }, { slow: size > 1000 });
    },
  },
  {
    id: "diff-shifted",
    title: "`diffEnums`, one enum whose {size} codes all changed",
    size: 2000,
    unit: "ms",
    run(size) {
      const [before, after] = [numbered("Shifted", size, 0), numbered("Shifted", size, 1)];
      assert.equal(diffEnums(before, after).filter(({ kind }) => kind === "code_changed").length, size);
      return race({ enumkit: () => diffEnums(before, after) }, { slow: size > 10_000 });
    },
  },
];
