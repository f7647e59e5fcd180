import { isMariaDb } from "../../../catalog/mysql/server.js";
import { withSettings } from "../../../catalog/mysql/settings.js";
import { textRows } from "../../../catalog/mysql/text-rows.js";
import type { Session } from "../../../catalog/session.js";
import { notOnline } from "../../change/online.js";
import type { Engine } from "../../run/engine.js";
import { inOnlineRun, insideTransaction, type RunLock } from "../../run/online-run.js";
import { inProvenSession } from "../engine.js";
import { plan } from "./plan.js";

// A lock's name is the server's, and has at most 64 characters.
const NAME = "concat('enumkit ', md5(coalesce(database(), '')))";
const lock: RunLock = { take: `select 1 from dual where get_lock(${NAME}, 0)`, release: `do release_lock(${NAME})` };

const state = `select concat(@@in_transaction) as open, concat(@@log_bin and @@binlog_format = 'STATEMENT') as logsStatements`;

export const mariaDbOnlineEngine: Engine = {
  async planning(session, lockTimeout, body) {
    refuseMysql(session);
    return inProvenSession(session, lockTimeout, body);
  },
  async writing(session, lockTimeout, body) {
    refuseMysql(session);
    const [row] = await textRows<{ open: string; logsStatements: string }>(session, state);
    if (session.isTransaction || row?.open === "1") throw insideTransaction();
    const settings = {
      autocommit: 1,
      // Under READ COMMITTED a batch locks only the rows that it moves, but it cannot be logged as a statement.
      ...(row?.logsStatements === "1" ? {} : { tx_isolation: "READ-COMMITTED" }),
    };
    return inProvenSession(session, lockTimeout, () =>
      withSettings(session, settings, () => inOnlineRun(session, lock, lockTimeout, () => body(session))),
    );
  },
  // Each statement cuts its own wait short, and is a transaction of its own.
  awaitTables: async () => {},
  inPhase: (session, _, body) => body(session),
  plan,
};

function refuseMysql(session: Session): void {
  if (!isMariaDb(session)) throw notOnline("MySQL, unlike MariaDB, copies a table to give it a CHECK");
}
