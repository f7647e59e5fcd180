import type { AnyEnum } from "@enumkit/core";
import { enumColumn } from "@enumkit/sql";

/** What `withEnums` is given: one column in each storage. */
export function mappingOf<E extends AnyEnum>(status: E) {
  return {
    servers: { status: enumColumn(status, { storage: "native" }), wanted: enumColumn(status) },
    events: { status: enumColumn(status, { storage: "integer" }) },
  };
}
