import { EnumError } from "@enumkit/core";

/** One try at taking locks. */
export interface Attempt {
  readonly isFirst: boolean;
  /** How long to wait in a lock's queue, in milliseconds. Others wait behind a run for no longer than this. */
  readonly wait: number;
  /** Whether half of the time is used up. */
  readonly patient: boolean;
}

// Well under PostgreSQL's deadlock_timeout of a second, so that the run gives way before the application is made to.
const [FIRST_WAIT, LONGEST_WAIT] = [50, 200];

/**
 * Tries `body` again, after a pause, while it fails with `lock_timeout` and `canRetry` holds. `lockTimeout` counts from
 * the start, and 0 is no limit.
 */
export async function retryLocks(
  lockTimeout: number,
  canRetry: () => boolean,
  body: (attempt: Attempt) => Promise<void>,
): Promise<void> {
  const limit = lockTimeout || Number.POSITIVE_INFINITY;
  const start = Date.now();
  const spent = (): number => Date.now() - start;
  for (let longest = FIRST_WAIT; ; longest = Math.min(2 * longest, LONGEST_WAIT)) {
    const wait = Math.max(Math.min(longest, limit - spent()), 1);
    try {
      return await body({ isFirst: longest === FIRST_WAIT, wait, patient: spent() > Math.min(limit / 2, 5000) });
    } catch (error) {
      if (!isLockTimeout(error) || !canRetry() || spent() >= limit) throw error;
    }
    // The queue drains meanwhile. Chance keeps two runs, or a run and a periodic job, from meeting every time.
    await new Promise((resolve) => setTimeout(resolve, Math.min(wait * (0.5 + Math.random()), limit - spent())));
  }
}

export function isLockTimeout(error: unknown): boolean {
  return error instanceof EnumError && error.code === "lock_timeout";
}
