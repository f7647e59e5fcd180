import { decodeError, positionsIn } from "@enumkit/core/adapter";
import { withoutMark } from "../read-json.js";
import { type TokenKind, tokensOf } from "../tokens.js";

const ENDS_VALUE: readonly (TokenKind | undefined)[] = ["string", "literal", "]", "}"];

/** A text with comments, as plain JSON. */
export interface Stripped {
  readonly source: string;
  /** `source` with spaces for its comments and trailing commas, so that every offset holds. */
  readonly json: string;
  readonly trailingCommas: ReadonlyMap<number, number>;
}

/**
 * `trailingCommas` has the offset of each by that of its closing bracket.
 * @throws DecodeError `syntax` for a comment that is not closed.
 */
export function stripComments(source: string): Stripped {
  const text = withoutMark(source);
  const tokens = tokensOf(text);
  const pieces: string[] = [];
  const trailingCommas = new Map<number, number>();
  let done = 0;
  let previous: TokenKind | undefined;
  /** A comma after a value, with nothing but comments after it so far. */
  let comma: number | undefined;
  /** Where that comma is in `pieces`, once a comment has put it there. */
  let commaPiece: number | undefined;

  const blank = (start: number, length: number): void => {
    pieces.push(text.slice(done, start), " ".repeat(length));
    done = start + length;
  };
  for (let kind = tokens.next(); kind !== "end"; kind = tokens.next()) {
    if (kind === "comment") {
      if (tokens.isBroken()) {
        const issue = { code: "syntax", message: "This comment is not closed.", path: [], input: "/*" };
        throw decodeError([{ ...issue, ...positionsIn(source)(tokens.offset()) }]);
      }
      if (comma !== undefined && commaPiece === undefined) {
        commaPiece = pieces.push(text.slice(done, comma), ",") - 1;
        done = comma + 1;
      }
      blank(tokens.offset(), tokens.source().length);
      continue;
    }
    if (comma !== undefined && (kind === "]" || kind === "}")) {
      trailingCommas.set(tokens.offset(), comma);
      if (commaPiece === undefined) blank(comma, 1);
      else pieces[commaPiece] = " ";
    }
    comma = kind === "," && ENDS_VALUE.includes(previous) ? tokens.offset() : undefined;
    commaPiece = undefined;
    previous = kind;
  }
  return { source, json: pieces.join("") + text.slice(done), trailingCommas };
}
