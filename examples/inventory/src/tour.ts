import { binaryCodec } from "@enumkit/binary";
import { formatError } from "@enumkit/core";
import { jsonCodec } from "@enumkit/json";
import { textCodec } from "@enumkit/text";
import { yamlCodec } from "@enumkit/yaml";
import { status } from "./database.js";
import { ServerStatus } from "./enums.js";
import { Compose } from "./shapes.js";
import { section } from "./table.js";

export function fiveFormats(member: ServerStatus): string {
  const bytes = [...binaryCodec(ServerStatus).encode(member)].map((byte) => byte.toString(16).padStart(2, "0"));
  return section("One member in five formats", [
    { format: "JSON", wire: jsonCodec(ServerStatus).encode(member) },
    { format: "text", wire: textCodec(ServerStatus).encode(member) },
    { format: "binary", wire: bytes.join(" ") },
    { format: "YAML", wire: yamlCodec({ status: ServerStatus }).encode({ status: member }).trimEnd() },
    { format: "SQL", wire: status.encode(member) },
  ]);
}

export function typo(): string {
  const text = "services:\n  web:\n    restart: alwyas\n";
  const result = yamlCodec(Compose).safeDecode(text);
  return `What a typo gets\n${result.ok ? "nothing" : formatError(result.error, text).replace(/^/gm, "  ")}`;
}
