import type { AnyEnum, EnumSet, Value } from "@enumkit/core";
import type { CodecDefinition } from "@enumkit/core/adapter";
import type { SqlDialect, Stored } from "../../dialects/sql-dialect.js";
import type { AnyEnumColumn } from "../enum-column.js";

/** How a column holds a set: as an integer with a bit for each member, or as MariaDB's and MySQL's `SET`. */
export type SetStorage = "mask" | "native";

/** A column as `addEnumColumn` writes it. */
export interface ColumnDdl {
  readonly type: string;
  /** The condition of its CHECK, if it gets one. */
  readonly condition: ((column: string) => string) | undefined;
}

/** What a storage of sets does for one enum. A column carries this, so a program without sets bundles none of it. */
export interface SetFormat {
  /** A column for one member of the set. Its stored values are the bits of a mask, or the labels of a `SET`. */
  readonly element: AnyEnumColumn;
  readonly codec: CodecDefinition<EnumSet<Value>, Stored, unknown>;
  /** @throws EnumError `unsupported_dialect` */
  checkDialect(dialect: SqlDialect, subject: string): void;
  /** @throws EnumError `unsupported_dialect`, `unsupported_name` */
  ddl(dialect: SqlDialect): ColumnDdl;
}

export type SetFormatOf = (e: AnyEnum, check: boolean) => SetFormat;
