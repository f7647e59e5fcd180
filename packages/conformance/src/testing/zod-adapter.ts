import { type AnyEnum, EnumError, type Value } from "@enumkit/core";
import { defineCodec } from "@enumkit/core/adapter";
import { zodEnum } from "@enumkit/zod";
import * as z from "zod";

/** zod's result as enumkit's, from nothing but what its issues hold. */
function unwrap<T>(result: z.ZodSafeParseResult<T>): T {
  if (result.success) return result.data;
  const issues = result.error.issues.map(
    ({ code, message, input, params }: z.core.$ZodIssue & { params?: object }) => ({
      code,
      message,
      input,
      path: [],
      ...params,
    }),
  );
  throw new EnumError(issues[0]!.code, issues[0]!.message, { issues });
}

export function zodAdapter(e: AnyEnum) {
  const schema = zodEnum(e);
  return defineCodec({
    encode: (member: Value) => unwrap(z.safeEncode(schema, member)),
    decode: (wire: unknown) => unwrap(schema.safeParse(wire, { reportInput: true })),
  });
}
