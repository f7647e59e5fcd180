import type { AnyEnum } from "@enumkit/core";
import { type NameOptions, nameReader, type ShapeNode } from "@enumkit/core/adapter";

/** What a shape expects at one place in a document. A place that the shape does not name has no slot. */
export interface Slot {
  readonly kind: Exclude<ShapeNode["kind"], "optional" | "nullable" | "set">;
  readonly nullable: boolean;
  /** The enum of an `enum` or a `code`, or of a record's keys. */
  readonly enum?: AnyEnum;
  /** The canonical name for a spelling of a name of `enum`. Any other text is returned as it is. */
  readonly canonical?: (text: string) => string;
  /** The items of a list, or the values of a record. */
  readonly item?: Slot;
  readonly fields?: ReadonlyMap<string, Slot>;
}

export function toSlot(node: ShapeNode, names: NameOptions, nullable = false): Slot {
  switch (node.kind) {
    case "optional":
    case "nullable":
      return toSlot(node.of, names, nullable || node.kind === "nullable");
    case "enum":
      return { kind: "enum", nullable, ...spellingsOf(node.enum, names) };
    case "code":
      return { kind: "code", nullable, enum: node.enum };
    case "set":
      return { kind: "list", nullable, item: toSlot({ kind: "enum", enum: node.enum }, names) };
    case "list":
      return { kind: "list", nullable, item: toSlot(node.of, names) };
    case "record":
      return { kind: "record", nullable, item: toSlot(node.of, names), ...(node.key && spellingsOf(node.key, names)) };
    case "object": {
      const fields = new Map([...node.fields].map(([key, field]) => [key, toSlot(field, names)]));
      return { kind: "object", nullable, fields };
    }
    default:
      return { kind: node.kind, nullable };
  }
}

/** The slot under a mapping's key (a string) or a list's index (a number). */
export function childSlot(slot: Slot | undefined, step: string | number): Slot | undefined {
  if (typeof step === "number") return slot?.kind === "list" ? slot.item : undefined;
  return slot?.kind === "record" ? slot.item : slot?.fields?.get(step);
}

function spellingsOf(e: AnyEnum, names: NameOptions): Pick<Slot, "enum" | "canonical"> {
  const read = nameReader(e, names);
  return {
    enum: e,
    canonical(text) {
      const member = read(text);
      return member === undefined ? text : e.nameOf(member);
    },
  };
}
