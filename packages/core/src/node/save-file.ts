import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { decodeText, type Encoding, encodingOf, isBytes } from "../codec/decode-text.js";
import { EnumError } from "../errors/enum-error.js";
import { quote } from "../errors/quote.js";
import { FileError } from "./file-error.js";
import { writeAtomically } from "./write-atomically.js";

/**
 * Writes a value with any codec of text (as UTF-8) or bytes. The save is atomic: if the encode or the write fails,
 * or the process is killed, the old file is whole. It keeps the file's mode, and writes through a symbolic link.
 * @example await saveFile("deploy.yaml", yamlCodec(Deploy), config);
 * @throws FileError `file_unwritable`, or the codec's own code and issues.
 */
export async function saveFile<T>(
  path: string | URL,
  codec: { readonly encode: (value: T) => string | Uint8Array },
  value: NoInfer<T>,
): Promise<void> {
  try {
    const wire = codec.encode(value);
    await writeAtomically(pathOf(path), isBytes(wire) ? wire : encodeText(wire, "utf-8"));
  } catch (cause) {
    throw new FileError(path, "file_unwritable", cause);
  }
}

/**
 * Changes a text file through a function, and saves it as `saveFile` does, in the encoding that it had. If the
 * function returns the same text, the file is not touched.
 * @example await editFile("compose.yaml", (text) => compose.set(text, ["services", "web", "restart"], Restart.Always));
 * @throws FileError `file_unreadable`, `file_unwritable`, or the code and issues of what `edit` threw.
 */
export async function editFile(path: string | URL, edit: (text: string) => string): Promise<void> {
  let code = "file_unreadable";
  try {
    const bytes = await readFile(path);
    const text = decodeText(bytes);
    code = "file_unwritable";
    const edited = edit(text);
    if (edited === text) return;
    const encoding = encodingOf(bytes);
    const mark = encodeText("\ufeff", encoding);
    const lead = mark.equals(bytes.subarray(0, mark.length)) ? [mark] : [];
    await writeAtomically(pathOf(path), Buffer.concat([...lead, encodeText(edited, encoding)]));
  } catch (cause) {
    throw new FileError(path, code, cause);
  }
}

function pathOf(path: string | URL): string {
  return typeof path === "string" ? path : fileURLToPath(path);
}

function encodeText(text: unknown, encoding: Encoding): Buffer {
  if (typeof text !== "string")
    throw new EnumError("invalid_type", `Expected text or bytes to write, but got ${quote(text)}.`);
  if (/\p{Cs}/u.test(text))
    throw new EnumError("invalid_encoding", "The text holds half of a surrogate pair, which no encoding can store.");
  if (encoding === "utf-8") return Buffer.from(text);
  const bytes = Buffer.from(text, "utf16le");
  return encoding === "utf-16be" ? bytes.swap16() : bytes;
}
