import type { EnumLock } from "../lock/enum-lock.js";
import { columnHistories, lockAfterMigration } from "../migration/migrated.js";
import { type Answers, planMigration } from "../migration/plan-migration.js";
import { saved, snapshotOf } from "./states.js";

/** What `enumkit migration` plans for these exports, and the lock that it leaves. */
export function planFor(lock: EnumLock, exports: unknown, answers: Partial<Answers> = {}) {
  const histories = columnHistories(lock, snapshotOf(exports));
  const plan = planMigration(histories, { rename: [], remap: [], skip: [], ...answers });
  return { ...plan, lock: saved(lockAfterMigration(lock, plan.states)) };
}
