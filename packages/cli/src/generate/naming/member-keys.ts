import { distinct, fingerprint } from "./distinct.js";
import { identifierFor, spelledOut } from "./identifier.js";

export interface KeyRequest {
  /** What the key is made from: the member's name, or what the source calls its constant. */
  readonly text: string;
  /** What tells the member from every other, when `text` may not. */
  readonly identity?: string;
  /** The key to try when the first choice is contested. */
  readonly secondChoice?: string;
}

/** A valid, distinct key for each request, whatever their order. None is one of `taken`. */
export function memberKeys(requests: readonly KeyRequest[], taken: Iterable<string> = []): string[] {
  return distinct(
    requests.map(({ text, identity = text, secondChoice }) => [
      () => identifierFor(text),
      () => secondChoice ?? spelledOut(text),
      () => `${spelledOut(text)}${letterCaseOf(text)}`,
      () => `${spelledOut(text)}_${fingerprint(identity)}`,
    ]),
    taken,
  );
}

function letterCaseOf(text: string): string {
  const [lower, upper] = [text === text.toLowerCase(), text === text.toUpperCase()];
  return lower === upper ? (lower ? "" : "Mixed") : lower ? "Lower" : "Upper";
}
