import { subset } from "@enumkit/core";
import { maskCodec } from "@enumkit/core/adapter";
import { maskCondition } from "../../dialects/masks.js";
import { columnSpec } from "../column-spec.js";
import { enumColumn } from "../enum-column.js";
import { columnType } from "../storages/storages.js";
import { numberOf, textOfBytes } from "../stored-codecs.js";
import type { SetFormatOf } from "./set-storage.js";

/** The sum of the members' codes, in the smallest integer type that holds every bit. */
export const maskFormat: SetFormatOf = (e, check) => {
  const masks = maskCodec(e);
  // This leaves out the composite names, and a member with code 0.
  const flags = masks
    .decode(0)
    .complement()
    .values.filter((member) => e.codeOf(member) !== 0);
  const element = enumColumn(subset(e, flags), { storage: "integer", check });
  const spec = columnSpec(element);
  return {
    element,
    codec: { encode: masks.encode, decode: (wire) => masks.decode(numberOf(textOfBytes(wire)) as number) },
    checkDialect() {},
    ddl: (dialect) => ({
      type: columnType(dialect, spec),
      condition: check ? (column) => maskCondition(dialect, column, spec.values) : undefined,
    }),
  };
};
