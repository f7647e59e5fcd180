import type { Path } from "@enumkit/core";
import type { Report } from "../../report.js";
import { type DataDocument, isFields } from "../data/data-document.js";

type Holder = Record<string | number, unknown>;

/** A scalar that the parser may have changed: `holder[step]`, which stands at `path`. */
interface Doubt {
  readonly holder: Holder;
  readonly step: string | number;
  readonly path: Path;
  readonly isText: boolean;
}

/**
 * The file's enums with what a parser loses put back: a bare `1.10` or `true` is text where text is expected, and a
 * long integer in `data` keeps its digits. A member that is only a name becomes `{ name }`.
 */
export function enumsAsWritten(enums: unknown, document: DataDocument, report: Report): unknown {
  const doubts: Doubt[] = [];
  const expectText = (holder: Holder, step: string | number, path: Path): void => {
    if (["number", "boolean"].includes(typeof holder[step])) doubts.push({ holder, step, path, isText: true });
  };
  const checkData = (holder: Holder, step: string | number, path: Path): void => {
    const value = holder[step];
    if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
      doubts.push({ holder, step, path, isText: false });
    }
    for (const child of stepsOf(value)) checkData(value as Holder, child, [...path, child]);
  };

  const copy: unknown = structuredClone(enums);
  for (const [index, each] of listOf(copy).entries()) {
    if (!isFields(each)) continue;
    expectText(each, "description", ["enums", index, "description"]);
    const members = listOf(each.members);
    for (const [at, item] of members.entries()) {
      const path = ["enums", index, "members", at];
      const member: Holder = isFields(item) ? item : { name: item };
      members[at] = member;
      expectText(member, "name", member === item ? [...path, "name"] : path);
      for (const field of ["key", "description"]) expectText(member, field, [...path, field]);
      for (const field of ["aliases", "aliasKeys"]) {
        for (const step of listOf(member[field]).keys())
          expectText(member[field] as Holder, step, [...path, field, step]);
      }
      checkData(member, "data", [...path, "data"]);
    }
  }

  const spellings = document.spellingsOf(doubts.map(({ path }) => path));
  for (const [index, { holder, step, path, isText }] of doubts.entries()) {
    const text = spellings[index] as string;
    if (isText) holder[step] = text;
    else if (/^(?:[-+]?\d+|0x[\da-f]+|0o[0-7]+)$/i.test(text)) {
      holder[step] = BigInt(text);
      report.warn(document.placeOf(path), "unsafe_integer", `${text} is beyond 2^53, so it is generated as a bigint.`);
    }
  }
  return copy;
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

function stepsOf(value: unknown): Iterable<string | number> {
  return isFields(value) ? Object.keys(value) : listOf(value).keys();
}
