import { type AnyEnum, type EnumError, enumInfo, type Value } from "@enumkit/core";
import { nameCodec } from "@enumkit/core/adapter";
import type { $ZodType, ParsePayload } from "zod/v4/core";
import { jsonSchemaOf } from "./json-schema.js";

/** `tag` picks an option of a discriminated union; `field` is any other use. */
export type Role = "field" | "tag";

interface Transforms {
  decode(name: string, payload: ParsePayload): Value;
  encode(member: unknown, payload: ParsePayload): string;
}

/**
 * The arguments of `z.codec`, for zod and zod/mini alike. `wire` and `member` are new schemas of a string and of
 * anything. What zod must know goes on these, because methods such as `describe` copy the codec around them.
 */
export function codecParts<Wire extends $ZodType, Member extends $ZodType>(
  e: AnyEnum,
  role: Role,
  wire: Wire,
  member: Member,
): [Wire, Member, Transforms] {
  const names = nameCodec(e);
  wire._zod.values = listedSpellings(e, role);
  for (const side of [wire, member]) {
    side._zod.processJSONSchema = (request, json) => void Object.assign(json, jsonSchemaOf(e, request));
  }

  /** zod drops the result of a transform that has reported an issue. */
  const report = (error: EnumError, payload: ParsePayload, values: readonly Value[]): never => {
    const params = { code: error.code, enumName: e.name, suggestion: error.issues[0]?.suggestion };
    payload.issues.push({
      code: "invalid_value",
      values: [...values],
      input: payload.value,
      message: error.message,
      params,
    });
    return undefined as never;
  };
  const transforms: Transforms = {
    decode(name, payload) {
      const result = e.safeParse(name);
      return result.ok ? result.value : report(result.error, payload, e.names);
    },
    encode(value, payload) {
      try {
        return names.encode(value as Value);
      } catch (error) {
        return report(error as EnumError, payload, e.values);
      }
    },
  };
  return [wire, member, transforms];
}

/**
 * zod has one list for two uses: a discriminated union picks an option by it, and `z.record` demands each as a key.
 * So aliases are listed only for a tag, which an enum of one member is taken to be.
 */
function listedSpellings(e: AnyEnum, role: Role): Set<string> | undefined {
  if (enumInfo(e).open) return undefined;
  if (role === "field" && e.values.length > 1) return new Set(e.names);
  return new Set(e.entries.flatMap(({ name, aliases, invalid }) => (invalid ? [] : [name, ...aliases])));
}
