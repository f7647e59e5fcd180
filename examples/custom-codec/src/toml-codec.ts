import { type Codec, EnumError, type Infer, type Path, type Shape, type ShapeOptions } from "@enumkit/core";
import { decodeError, decodeText, defineCodec, formatPath, messageOf, shapeWalker } from "@enumkit/core/adapter";
import { parse, stringify, TomlError } from "smol-toml";

/** TOML for a shape. People type TOML, so names are read leniently. */
export function tomlCodec<const S extends { readonly [field: string]: Shape }>(
  shape: S,
  options: ShapeOptions = {},
): Codec<Infer<S>, string> {
  const walker = shapeWalker(shape, { ...options, lenient: true });
  return defineCodec({
    encode(value: Infer<S>): string {
      const data = walker.encode(value);
      refuseNull(data, []);
      return stringify(data);
    },
    decode: (text: string): Infer<S> => walker.decode(parseToml(decodeText(text))),
  });
}

function parseToml(text: string): unknown {
  try {
    return parse(text, { integersAsBigInt: "asNeeded" });
  } catch (cause) {
    if (!(cause instanceof TomlError)) throw cause;
    const { line, column } = cause;
    const message = messageOf(cause.message.split("\n")[0]);
    throw decodeError([{ code: "syntax", message, path: [], input: text, line, column }], { cause });
  }
}

/** TOML has no null, and the library would silently drop the field. */
function refuseNull(data: unknown, path: Path): void {
  if (data === null) throw new EnumError("not_reversible", `${formatPath(path)}: TOML cannot hold null.`);
  if (typeof data !== "object") return;
  for (const [key, child] of Array.isArray(data) ? data.entries() : Object.entries(data)) {
    refuseNull(child, [...path, key]);
  }
}
