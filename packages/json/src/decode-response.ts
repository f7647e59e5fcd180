import type { SizeLimit } from "@enumkit/core";
import { checkLimit, DEFAULT_MAX_SIZE, decodeError } from "@enumkit/core/adapter";
import { bodyText } from "./body-text.js";
import { BODY_KEPT, ResponseError, type ResponseLike } from "./response-error.js";

/**
 * Reads a `fetch` Response with a codec of text. It honours the `charset` of its Content-Type, and stops
 * reading a body that passes `maxSize`.
 * @example const servers = await decodeResponse(await fetch(url), jsonCodec([Server]));
 * @throws ResponseError `http_status` for a status outside 200 to 299, `response_unreadable` when the body breaks
 * off, or the codec's own code and issues.
 * @throws EnumError `invalid_option`
 */
export async function decodeResponse<T>(
  response: ResponseLike,
  codec: { readonly decode: (text: string) => T },
  { maxSize = DEFAULT_MAX_SIZE }: SizeLimit = {},
): Promise<T> {
  checkLimit("maxSize", maxSize);
  const chunks: Uint8Array[] = [];
  if (response.status < 200 || response.status > 299) {
    // The status is the news, so a body that breaks off does not replace it.
    await readBody(response, chunks, BODY_KEPT).catch(() => {});
    throw new ResponseError("http_status", response, join(chunks));
  }
  try {
    if (!(await readBody(response, chunks, maxSize))) {
      const message = `The body is over the limit of ${maxSize} bytes. Raise maxSize to read it.`;
      throw decodeError([{ code: "limit_exceeded", message, path: [], input: undefined }]);
    }
    return codec.decode(bodyText(response, join(chunks)));
  } catch (cause) {
    throw new ResponseError("response_unreadable", response, join(chunks), cause);
  }
}

/** Fills `chunks`, and returns whether the body ended within `limit` bytes. */
async function readBody(response: ResponseLike, chunks: Uint8Array[], limit: number): Promise<boolean> {
  const reader = (response.body as Partial<ReadableStream<Uint8Array>> | undefined)?.getReader?.();
  if (!reader) {
    const whole = new Uint8Array(await response.arrayBuffer());
    chunks.push(whole);
    return whole.length <= limit;
  }
  for (let size = 0; size <= limit; ) {
    const { done, value } = await reader.read();
    if (done) return true;
    chunks.push(value);
    size += value.length;
  }
  // Not awaited: the body of a cloned Response finishes cancelling only when its twin does.
  reader.cancel().catch(() => {});
  return false;
}

function join(chunks: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}
