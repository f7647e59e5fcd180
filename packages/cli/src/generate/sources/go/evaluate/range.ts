import { fromBytes, toBytes } from "../constants/value.js";
import type { Syntax } from "../syntax/syntax-tree.js";
import { assignTo } from "./addresses.js";
import type { Frame } from "./frame.js";
import { expectKind, followPointer, integer, RUNE, type Value, withinLimit } from "./values.js";
import { declare } from "./variables.js";

/** The frame of each turn of a `range` loop, with its variables set. */
export function* rangeTurns(clause: Syntax, frame: Frame): Generator<Frame> {
  const targets = clause.optional("left")?.children ?? [];
  const declares = /^[^=]*:=/.test(clause.text);
  for (const pair of pairsOf(frame.evaluate(clause.field("right")), frame)) {
    const inner = frame.inner();
    for (const [index, target] of targets.entries()) {
      if (declares) declare(target.text, pair[index] as Value, inner);
      else assignTo(target, pair[index] as Value, inner);
    }
    yield inner;
  }
}

function* pairsOf(value: Value, { runtime }: Frame): Generator<Value[]> {
  const over = expectKind(followPointer(value), "map", "slice", "array", "string", "integer");
  if (over.kind === "map") {
    for (const { key, cell } of runtime.inMapOrder(over.entries.values())) yield [key, cell.value];
  } else if (over.kind === "integer") {
    const { length } = withinLimit({ length: Number(over.value) });
    for (let index = 0; index < length; index++) yield [{ ...over, value: BigInt(index) }];
  } else if (over.kind === "string") {
    let offset = 0;
    for (const char of fromBytes(over.value)) {
      yield [integer(offset), integer(char.codePointAt(0) ?? 0, RUNE)];
      offset += toBytes(char).length;
    }
  } else for (const [index, item] of over.items.entries()) yield [integer(index), item.value];
}
