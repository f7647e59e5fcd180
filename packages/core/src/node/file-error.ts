import { fileURLToPath } from "node:url";
import { describeIssues } from "../errors/describe-issues.js";
import { EnumError } from "../errors/enum-error.js";
import { messageOf } from "../errors/message-of.js";
import { printable } from "../errors/quote.js";

/** A failure to load or save a file. It has the lower error's `code` and `issues`, and that error as its `cause`. */
export class FileError extends EnumError {
  override name = "FileError";
  /** The path, as it was given. */
  readonly file: string;

  /** `code` is for a cause that is not an `EnumError`, such as one from the file system. */
  constructor(path: string | URL, code: string, cause: unknown) {
    const file = path instanceof URL && path.protocol === "file:" ? fileURLToPath(path) : String(path);
    const lower = cause instanceof EnumError ? cause : undefined;
    const message = lower?.issues.length
      ? describeIssues(lower.issues, lower.issueCount, file)
      : `${printable(file, 200)}: ${lower ? printable(lower.message, 1500) : messageOf(cause)}`;
    super(lower?.code ?? code, message, { cause, issues: lower?.issues, issueCount: lower?.issueCount });
    this.file = file;
  }
}
