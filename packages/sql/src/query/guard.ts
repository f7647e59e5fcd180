import type { RawBuilder } from "kysely";

/** Sends a question to the catalog, on the connection of the query that is about to run. */
export type Ask = <Row>(question: RawBuilder<Row>) => Promise<readonly Row[]>;

/** Runs before a query does, and throws if the database shows that it would go wrong. */
export type Guard = (ask: Ask) => Promise<void>;
