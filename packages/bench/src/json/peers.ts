import assert from "node:assert/strict";
import { type } from "arktype";
import Type from "typebox";
import { Compile } from "typebox/compile";
import * as v from "valibot";
import { z } from "zod";
import { Restart, Server, Status, Zone } from "../servers.js";

/** `Server` in a library's own terms. */
function fieldsOf<T>(string: T, number: T, boolean: T, oneOf: (names: string[]) => T): Record<string, T> {
  const leaves = new Map<unknown, T>([
    [String, string],
    [Number, number],
    [Boolean, boolean],
    ...[Status, Restart, Zone].map((e): [unknown, T] => [e, oneOf([...e.names])]),
  ]);
  return Object.fromEntries(Object.entries(Server).map(([key, leaf]) => [key, leaves.get(leaf) as T]));
}

/** Each library's fastest documented way from JSON text to checked records. */
export function peerDecoders(): Record<string, (text: string) => unknown> {
  const zod = z.array(z.object(fieldsOf<z.ZodType>(z.string(), z.number(), z.boolean(), z.enum)));
  const zodCompiled = z.compile(zod);
  const valibot = v.array(v.object(fieldsOf<v.GenericSchema>(v.string(), v.number(), v.boolean(), v.picklist)));
  const arkFields = fieldsOf<unknown>("string", "number", "boolean", (names) => type.enumerated(...names));
  const ark = type.raw(arkFields).array();
  const boxFields = fieldsOf<Type.TSchema>(Type.String(), Type.Number(), Type.Boolean(), (names) => Type.Enum(names));
  const box = Compile(Type.Array(Type.Object(boxFields)));
  const guarded =
    (allows: (data: unknown) => boolean) =>
    (text: string): unknown => {
      const data: unknown = JSON.parse(text);
      assert.ok(allows(data));
      return data;
    };
  return {
    zod: (text) => zod.parse(JSON.parse(text)),
    "zod compiled": guarded((data) => z.validate(zodCompiled, data)),
    valibot: (text) => v.parse(valibot, JSON.parse(text)),
    arktype: guarded((data) => ark.allows(data)),
    TypeBox: guarded((data) => box.Check(data)),
  };
}
