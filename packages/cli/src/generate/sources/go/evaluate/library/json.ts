import { fromBytes, toBytes } from "../../constants/value.js";
import type { Runtime } from "../frame.js";
import { bytes, cell, expectKind, NIL, type Package, results, textOf, type Value } from "../values.js";

export function json(runtime: Runtime): Package {
  return { Marshal: (value) => marshal(value, runtime) };
}

function marshal(value: Value, runtime: Runtime): Value {
  const own = runtime.method(cell(value), "MarshalJSON");
  if (own) return own();
  const asText = runtime.method(cell(value), "MarshalText");
  if (asText) {
    const [text, error = NIL] = expectKind(asText(), "results").values;
    return error.kind === "nil" ? written(quoted(textOf(text))) : results(NIL, error);
  }
  if (value.kind === "pointer") return marshal(value.target.value, runtime);
  if (value.kind === "nil") return written("null");
  const scalar = expectKind(value, "string", "integer", "bool");
  return written(scalar.kind === "string" ? quoted(scalar.value) : String(scalar.value));
}

function written(text: string): Value {
  return results(bytes(text), NIL);
}

function quoted(text: string): string {
  const asEscape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return toBytes(JSON.stringify(fromBytes(text)).replace(/[<>&\u2028\u2029]/g, asEscape));
}
