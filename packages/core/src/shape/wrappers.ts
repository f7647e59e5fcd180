import { requireStoredCodes } from "../codec/code-codec.js";
import { enumSet } from "../functions/enum-set.js";
import type { AnyEnum } from "../model/enum.js";
import type { CodeShape, Infer, NullableShape, OptionalShape, RecordShape, SetShape, Shape } from "./shape.js";

/**
 * A field that may be absent. With a default, an absent field decodes to it, which suits Go's `omitempty`.
 * `null` is not absence: use `nullable` for that.
 * @example { policy: optional(Policy, Policy.RoundRobin), note: optional(String) }
 */
export function optional<const S extends Shape>(shape: S): OptionalShape<S, false>;
export function optional<const S extends Shape>(shape: S, fallback: NoInfer<Infer<S>>): OptionalShape<S, true>;
export function optional(shape: Shape, fallback?: unknown): OptionalShape {
  return { "~shape": "optional", of: shape, hasDefault: fallback !== undefined, default: fallback };
}

/**
 * A value that may be `null`.
 * @example { proxy_protocol: nullable(ProxyProtocol) }
 */
export function nullable<const S extends Shape>(shape: S): NullableShape<S> {
  return { "~shape": "nullable", of: shape };
}

/**
 * An object with any keys (`String`) or with an enum's names as its keys, which decode to members.
 * @example { services: record(String, Service), quotas: record(Region, Number) }
 */
export function record<Key extends AnyEnum | StringConstructor, const S extends Shape>(
  key: Key,
  shape: S,
): RecordShape<Key, S> {
  return { "~shape": "record", key, of: shape };
}

/**
 * A list of names on the wire, and an `enumSet` in code. It is written in declared order.
 * @example { permissions: setOf(Permission) }
 */
export function setOf<E extends AnyEnum>(e: E): SetShape<E> {
  const empty = enumSet<AnyEnum>(e);
  return { "~shape": "set", of: e, toSet: (members) => empty.union(members) };
}

/**
 * A member whose integer code is on the wire, as Go writes a type that has no marshaler.
 * @example { weekday: byCode(Weekday) }
 * @throws EnumError `open_enum` for an `open` enum, and `implicit_codes` unless every code is written out.
 */
export function byCode<E extends AnyEnum>(e: E): CodeShape<E> {
  requireStoredCodes(e);
  return { "~shape": "code", of: e };
}
