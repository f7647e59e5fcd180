type CommonCode =
  | "invalid_definition"
  | "invalid_shape"
  | "invalid_option"
  | "implicit_codes"
  | "open_enum"
  | "not_a_flag"
  | "not_a_member"
  | "missing_branch"
  | "not_reversible"
  | "encode_failed"
  | "invalid_value"
  | "invalid_type"
  | "missing_field"
  | "unknown_field"
  | "unsafe_integer"
  | "limit_exceeded"
  | "invalid_encoding"
  | "duplicate_key"
  | "syntax"
  | "empty_input"
  | "truncated"
  | "checksum_mismatch"
  | "unsupported_version"
  | "decode_failed"
  | "file_unreadable"
  | "file_unwritable"
  | "http_status"
  | "response_unreadable";

type ConfigFileCode =
  | "multiple_documents"
  | "invalid_tag"
  | "unsupported_doctype"
  | "invalid_path"
  | "missing_parent"
  | "behind_alias"
  | "behind_variable"
  | "missing_variable"
  | "shared_value"
  | "edit_failed";

type DatabaseCode =
  | "unsupported_name"
  | "unsupported_array"
  | "unsupported_dialect"
  | "unsupported_driver"
  | "unsupported_online"
  | "verification_failed"
  | "invalid_mapping"
  | "unresolved_query"
  | "enum_mismatch"
  | "invalid_change"
  | "not_found"
  | "value_in_use"
  | "unsupported_column"
  | "unsupported_dependency"
  | "unsupported_isolation"
  | "migration_unfinished"
  | "lock_timeout"
  | "database_error";

type LockCode = "lock_conflict" | "lock_damaged" | "lock_too_new";

/** The codes that enumkit throws, which an editor completes, and any other string, for an adapter's own. */
export type ErrorCode = CommonCode | ConfigFileCode | DatabaseCode | LockCode | (string & {});
