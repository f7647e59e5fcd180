/** The rows that decide a choice of library, by id. The report and its chart open with them, in this order. */
export const LEADING: readonly string[] = [
  "first-program-size",
  "bundle-size",
  "import",
  "define",
  "is-hit-8",
  "miss-safe-parse-8",
  "miss-standard-8",
  "json-decode",
  "yaml-decode",
  "sql-compile-join",
  "sql-fetch-postgresql-text",
  "online-wait-postgres-native",
];
