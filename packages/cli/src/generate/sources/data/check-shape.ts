import { EnumError, type Infer, type Shape } from "@enumkit/core";
import { shapeWalker } from "@enumkit/core/adapter";
import type { Report } from "../../report.js";
import { reportIssues } from "../read-text.js";
import type { DataDocument } from "./data-document.js";

/** A document's data under a shape. `undefined` after reporting each fault at its place. */
export function checkShape<const S extends Shape>(
  shape: S,
  data: unknown,
  document: DataDocument,
  report: Report,
  { strict }: { readonly strict: boolean },
): Infer<S> | undefined {
  try {
    return shapeWalker(shape, { strict }).decode(data, document.locateIssues);
  } catch (error) {
    if (!(error instanceof EnumError)) throw error;
    reportIssues(error, document.file, report);
    return undefined;
  }
}
