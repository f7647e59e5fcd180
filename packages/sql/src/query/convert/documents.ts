import { DecodeError } from "@enumkit/core";
import type { DocumentMeaning, Undecided } from "../meaning.js";
import { labelOf } from "../refusals.js";
import { naming } from "./encode.js";
import type { Decoder } from "./json-text.js";

/** Writes the parameters that have met a column of documents as JSON text. */
export function encodeDocuments({ parameters, assigned, detached }: Undecided, { origin }: DocumentMeaning): void {
  const { column, needsCast } = origin.document;
  // postgres.js would write the text as a JSON string. `json` is assigned to any column as it is, and only `jsonb` compares.
  const cast = ["cast(cast(", ` as text) as ${assigned && !detached ? "json" : "jsonb"})`] as const;
  for (const { value, mayBeStored, write } of parameters) {
    const isStored = mayBeStored && typeof value === "string" && /^\s*[[{"]/.test(value);
    const stored = naming(origin, () => column.encode((isStored ? column.decode(value) : value) as never));
    write(stored, needsCast ? cast : undefined);
  }
}

export function documentDecoder({ origin }: DocumentMeaning): Decoder {
  return {
    decode(stored) {
      if (stored === null) return null;
      const result = origin.document.column.safeDecode(stored);
      if (result.ok) return result.value;
      const { error: cause } = result;
      const issues = cause.issues.map((issue) => ({ ...issue, path: [origin.table.name, origin.name, ...issue.path] }));
      throw new DecodeError(cause.code, `${labelOf(origin)}: ${cause.message}`, { cause, issues });
    },
  };
}
