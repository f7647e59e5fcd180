import type { EnumDefinition } from "../definition.js";
import type { Report } from "../report.js";

/** An enum that a source holds. It is read only when chosen, so the faults of the others stay out of the way. */
export interface Candidate {
  /** Its name in TypeScript. */
  readonly name: string;
  /** What the source calls it. `--type` takes either. */
  readonly sourceName: string;
  /** Its name when another enum has the same one, such as `BillingStatus` for `billing.Status`. */
  readonly qualifiedName?: string;
  /** `undefined` when the report says why there is none. */
  read(report: Report): EnumDefinition | undefined;
}
