import { requireStoredCodes } from "../../codec/code-codec.js";
import type { AnyEnum } from "../../model/enum.js";
import { kindOf, type ShapeReader, withKind } from "../kind.js";
import type { CodeShape } from "../shape.js";
import type { ShapeNode } from "../shape-node.js";

/**
 * A member whose integer code is on the wire, as Go writes a type that has no marshaler.
 * @example { weekday: byCode(Weekday) }
 * @throws EnumError `open_enum` for an `open` enum, and `implicit_codes` unless every code is written out.
 */
export function byCode<E extends AnyEnum>(e: E): CodeShape<E> {
  requireStoredCodes(e);
  return { "~shape": "code", of: e, "~read": readCode };
}

/** Names and codes are one kind, which the enum's own node has. */
function readCode(shape: CodeShape, reader: ShapeReader): ShapeNode {
  return withKind(kindOf(reader.child(shape.of)), { kind: "code", enum: shape.of });
}
