import { formatPath } from "../errors/describe-issues.js";
import { EnumError } from "../errors/enum-error.js";
import type { Path } from "../errors/issue.js";

export function shapeError(path: Path, problem: string): EnumError {
  return new EnumError(
    "invalid_shape",
    `The shape is wrong${path.length ? ` at ${formatPath(path)}` : ""}: ${problem}`,
  );
}
