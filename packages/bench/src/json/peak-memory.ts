// Decodes one file one way, and prints by how many bytes that raised the process's peak memory.
import { readFileSync } from "node:fs";
import { jsonCodec } from "@enumkit/json";
import { Server } from "../servers.js";

const [contender, file = ""] = process.argv.slice(2);
const { decode } = jsonCodec([Server]);
const before = process.resourceUsage().maxRSS;
const text = readFileSync(file, "utf8");
const records: unknown[] = contender === "enumkit" ? decode(text) : JSON.parse(text);
console.log(JSON.stringify({ bytes: (process.resourceUsage().maxRSS - before) * 1024, count: records.length }));
