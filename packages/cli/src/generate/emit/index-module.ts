export interface IndexEntry {
  readonly name: string;
  readonly stem: string;
}

/** The module that exports every enum of a folder, without the header. Codecs stay out of it. */
export function indexModule(entries: readonly IndexEntry[], extension: string): string {
  return entries
    .toSorted((a, b) => (a.stem < b.stem ? -1 : 1))
    .map(({ name, stem }) => `export { ${name} } from "./${stem}${extension}";\n`)
    .join("");
}
