/** One way in which a column differs from its enum. `kind` is stable between releases; `message` is for people. */
export interface EnumDrift {
  readonly kind:
    | "missing_column"
    | "storage"
    | "missing_labels"
    | "extra_labels"
    | "order"
    | "stale_check"
    | "unknown_values"
    | "unmapped_column"
    | "unmapped_view";
  /** The key in the mapping, or the key that it would need. */
  readonly table: string;
  readonly column: string;
  readonly message: string;
  /** The names or codes that the enum has and the database refuses. */
  readonly missing?: readonly (string | number)[];
  /** The names or codes that the database takes and the enum does not have. */
  readonly extra?: readonly (string | number)[];
  /** For `unknown_values`: the 100 commonest, each with the number of rows that hold it. */
  readonly values?: readonly { readonly value: string | number; readonly count: number }[];
}

export interface CheckEnumsOptions {
  /** Also looks for stored values that do not decode, which reads every mapped table. Default: false. */
  readonly values?: boolean;
  /**
   * Also reports the enum columns that the mapping lacks, and the columns of views that show a converted column without
   * being mapped. Default: false.
   */
  readonly unmapped?: boolean;
}
