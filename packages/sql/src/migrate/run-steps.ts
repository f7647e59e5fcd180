import type { EnumError } from "@enumkit/core";
import type { Step } from "./engine.js";
import type { EnumChange } from "./enum-change.js";
import { type Session, undoOnFailure } from "./session.js";
import { RunError } from "./transaction.js";

export function runSteps(session: Session, steps: readonly Step[], onStep: EnumChange["onStep"]): Promise<void> {
  const total = steps.length;
  const undo: string[] = [];
  return undoOnFailure(session, undo, async () => {
    for (const [index, step] of steps.entries()) {
      const { description, sql, refuse } = step;
      await onStep?.({ number: index + 1, total, description, sql });
      const rows = await session.query<never>(sql).catch(({ code, message, cause }: EnumError) => {
        throw new RunError(code, `Step ${index + 1} of ${total} failed: ${description}. ${message}`, {
          cause,
        });
      });
      undo.unshift(...(step.undo ?? []));
      if (refuse && rows.length > 0) throw refuse(rows);
    }
  });
}
