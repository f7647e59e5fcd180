import { EnumError, type Issue, type Path, type Position, type Shape, type StandardSchema } from "@enumkit/core";
import { type Locator, positionsIn } from "@enumkit/core/adapter";
import type { Locate, Place, Report } from "../../report.js";
import { MAX_SIZE, reportIssues } from "../read-text.js";

export type Fields = Readonly<Record<string, unknown>>;

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A JSON or YAML file as plain data, which can still say where a value stands and how it was written. */
export interface DataDocument {
  readonly file: string;
  readonly data: unknown;
  readonly locateIssues: Locator;
  placeOf(path: Path): Place;
  /** The source text of some numbers or booleans: `1.10` where the data has 1.1. It reads the file again. */
  spellingsOf(paths: readonly Path[]): string[];
}

type Decode = (shape: Shape, text: string) => unknown;

/** An adapter reports this many issues at a time. */
const BATCH = 100;

/** Reads a text with our own adapter for its file's extension. `undefined` after reporting its faults. */
export async function parseDocument(file: string, text: string, report: Report): Promise<DataDocument | undefined> {
  const decode = await decoderFor(file);
  let data: unknown;
  try {
    data = decode(
      schemaOf((value) => ({ value })),
      text,
    );
  } catch (error) {
    if (!(error instanceof EnumError)) throw error;
    reportIssues(error, file, report);
    return undefined;
  }
  const locate: Locate = (paths) => {
    const positions: (Position | undefined)[] = [];
    for (let at = 0; at < paths.length; at += BATCH) {
      positions.push(...locateBatch(paths.slice(at, at + BATCH), text, decode));
    }
    return positions;
  };
  return {
    file,
    data,
    locateIssues: (issues) =>
      locate(issues.map(({ path }) => path)).map((position, index) => {
        const { inKey, path } = issues[index] as Issue;
        return position && inKey ? keyBefore(position, String(path.at(-1)), text) : position;
      }),
    placeOf: (path) => ({ file, value: { path, locate } }),
    spellingsOf: (paths) => locate(paths).map((position) => tokenAt(text, position?.offset ?? text.length)),
  };
}

async function decoderFor(file: string): Promise<Decode> {
  if (/\.json$/i.test(file)) {
    const { jsonCodec } = await import("@enumkit/json");
    return (shape, text) => jsonCodec(shape, { maxSize: MAX_SIZE }).decode(text);
  }
  const { yamlCodec } = await import("@enumkit/yaml");
  return (shape, text) => yamlCodec(shape, { maxSize: MAX_SIZE }).decode(text);
}

/** An adapter finds the position of whatever a schema objects to, so a schema that objects to each path asks it. */
function locateBatch(paths: readonly Path[], text: string, decode: Decode): (Position | undefined)[] {
  const objector = schemaOf(() => ({ issues: paths.map((path, index) => ({ message: String(index), path })) }));
  let issues: readonly Issue[] = [];
  try {
    decode(objector, text);
  } catch (error) {
    if (!(error instanceof EnumError)) throw error;
    issues = error.issues;
  }
  return paths.map((_, index) => {
    const { line, column, offset } = issues.find(({ message }) => message === String(index)) ?? {};
    return line && column && offset !== undefined ? { line, column, offset } : undefined;
  });
}

function schemaOf(validate: StandardSchema["~standard"]["validate"]): StandardSchema {
  return { "~standard": { version: 1, vendor: "enumkit", validate } };
}

/** The position of a value's key, where nothing but the colon stands between the two. */
function keyBefore(value: Position, key: string, text: string): Position {
  const start = text.lastIndexOf(key, value.offset - key.length);
  const quote = start < 0 ? undefined : /^(["']?)\s*:\s*$/.exec(text.slice(start + key.length, value.offset))?.[1];
  return quote === undefined ? value : positionsIn(text)(start - quote.length);
}

/** The scalar at an offset, after any anchor or tag. A number or a boolean is always one word. */
function tokenAt(text: string, offset: number): string {
  const token = /(?:[&!]\S*\s+)*["']?([^\s,\]}"']*)/y;
  token.lastIndex = offset;
  return token.exec(text)?.[1] ?? "";
}
