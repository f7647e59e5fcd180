/** The keys and indexes that lead from a document's root to a value, as the document spells them. */
export type Path = readonly (string | number)[];

/** A place in a text. `line` and `column` count from 1, `offset` from 0; all count UTF-16 units, as editors do. */
export interface Position {
  readonly line: number;
  readonly column: number;
  readonly offset: number;
}

/** One thing that is wrong with an input. For a quoted value, the position is that of its opening quote. */
export interface Issue extends Partial<Position> {
  /** The kind of fault, such as `invalid_value`, `missing_field` or `syntax`. */
  readonly code: string;
  /** A sentence or two, without the path or the position. */
  readonly message: string;
  readonly path: Path;
  readonly input: unknown;
  /** True when the fault is the last key of `path`, and not the value under it. */
  readonly inKey?: boolean;
  readonly enumName?: string;
  /** The names, codes or fields that would have been accepted. */
  readonly expected?: readonly (string | number)[];
  readonly suggestion?: string;
}
