// Apart from the edits, so that a user's compiler does not load js-yaml's declarations, which need TypeScript 5.7.

export interface UpdateOptions {
  /** Which document to change, as an index into what `decodeAll` gives. A text with several needs it. */
  readonly document?: number;
}

export interface SetOptions extends UpdateOptions {
  /** Change a value even though aliases repeat it, and so change it in those places too. */
  readonly shared?: boolean;
  /** Add the mappings that lead to the value, where they are missing. */
  readonly create?: boolean;
}

export interface NormalizeOptions {
  /** Also rewrite a name that an alias shares with a field that the shape does not name, and so change that field. */
  readonly shared?: boolean;
}
