import { EnumError } from "@enumkit/core";
import { messageOf, printable } from "@enumkit/core/adapter";

/** The parts of a `fetch` Response that are read, so that any implementation of it fits. */
export interface ResponseLike {
  readonly url: string;
  readonly status: number;
  readonly statusText: string;
  readonly headers?: unknown;
  readonly body?: unknown;
  arrayBuffer(): Promise<ArrayBuffer>;
}

export const BODY_KEPT = 4096;

/** An HTTP response that could not be used. For a bad body it has the decode error's `code` and `issues`, and that error as its `cause`. */
export class ResponseError extends EnumError {
  override name = "ResponseError";
  readonly url: string;
  readonly status: number;
  /** The start of the body: its first 4,096 bytes, as text. */
  readonly body: string;

  /** `code` is for when there is no cause, or one that is not an `EnumError`. */
  constructor(code: string, response: ResponseLike, bytes: Uint8Array, cause?: unknown) {
    const body = new TextDecoder().decode(bytes.subarray(0, BODY_KEPT));
    const lower = cause instanceof EnumError ? cause : undefined;
    const status = printable(`${response.status} ${response.statusText}`.trim());
    const lines = [
      `${printable(response.url || "The server", 200)} answered ${status}${cause ? ", but the body could not be read:" : "."}`,
      cause && (lower?.message.slice(0, 1300) ?? messageOf(cause)),
      body && `Body: ${printable(body.replace(/\s+/g, " "), 300)}`,
    ];
    const details = cause ? { cause, issues: lower?.issues, issueCount: lower?.issueCount } : {};
    super(lower?.code ?? code, lines.filter(Boolean).join("\n"), details);
    this.url = response.url;
    this.status = response.status;
    this.body = body;
  }
}
