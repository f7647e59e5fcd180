import { databases } from "@enumkit/test-databases";

/** The server of MYSQL_URL, if there is one. */
export const mysqlServer = databases.find(({ kind }) => kind === "mysql")!;

const scratch = await mysqlServer?.open();
const rows = await scratch?.run<{ version: string }>("select version() as version").finally(() => scratch.close());

/** Whether it is MariaDB, and not MySQL 8. */
export const isMariaDb = rows?.[0]?.version.includes("MariaDB") ?? false;
