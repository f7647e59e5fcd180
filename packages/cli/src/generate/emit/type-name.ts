import { propertyName } from "./literal.js";

/** JavaScript's reserved words, and the words that TypeScript keeps for types. */
const RESERVED = new Set(
  `await break case catch class const continue debugger default delete do else enum export extends false finally for
  function if implements import in instanceof interface let new null package private protected public return static
  super switch this throw true try typeof var void while with yield
  any as bigint boolean never number object string symbol undefined unknown`.split(/\s+/),
);

/** Whether `type name = …` compiles. */
export function isTypeName(name: string): boolean {
  return propertyName(name) === name && !RESERVED.has(name);
}
