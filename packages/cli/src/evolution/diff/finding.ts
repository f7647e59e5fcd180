/** The changes after which stored data is unreadable, or reads as the wrong member. */
const BREAKING = [
  "enum_removed",
  "ignore_case_off",
  "member_removed",
  "made_invalid",
  "renamed_without_alias",
  "alias_removed",
  "name_moved",
  "name_reused",
  "code_changed",
  "code_removed",
  "code_reused",
  "view_removed",
  "view_narrowed",
  "column_changed",
  "column_narrowed",
  "wire_changed",
  "wire_narrowed",
  "place_narrowed",
] as const;

type SafeKind =
  | "enum_added"
  | "ignore_case_on"
  | "member_added"
  | "member_restored"
  | "made_valid"
  | "invalid_member_changed"
  | "renamed"
  | "alias_added"
  | "code_added"
  | "key_changed"
  | "reordered"
  | "deprecated"
  | "undeprecated"
  | "view_added"
  | "view_changed"
  | "column_added"
  | "column_removed"
  | "column_widened"
  | "column_check_changed"
  | "column_aliases_changed"
  | "constant_renamed"
  | "wire_widened"
  | "reserved_added"
  | "place_added"
  | "place_removed"
  | "place_moved"
  | "place_widened";

/** What kind of change a finding is about. A kind is always breaking or always safe, and is stable between releases. */
export type FindingKind = (typeof BREAKING)[number] | SafeKind;

/** One difference between two states of your enums. */
export interface Finding {
  readonly kind: FindingKind;
  /** Whether stored data becomes unreadable, or reads as the wrong member. */
  readonly breaking: boolean;
  readonly enumName: string;
  /** The member's name: its new one, unless it was removed. */
  readonly member?: string;
  /** The style of the `withCase` view, when only that view is affected. */
  readonly view?: string;
  /** `table.column`, for a change to the mapping. */
  readonly column?: string;
  /** A place in a schema, such as `Invoice.status`, when only that place is affected. */
  readonly place?: string;
  /** What changed, and what that breaks. */
  readonly message: string;
  /** What to do about it. */
  readonly remedy: string;
}

/** A finding as it is made. A safe one needs no remedy of its own. */
export type Change = Omit<Finding, "breaking" | "enumName" | "remedy"> & { readonly remedy?: string };

export const PLAIN_REMEDY = 'Run "enumkit lock" to record it.';

export function isBreaking(kind: FindingKind): boolean {
  return (BREAKING as readonly FindingKind[]).includes(kind);
}

export function toFinding(enumName: string, { kind, message, remedy, ...place }: Change): Finding {
  return { kind, breaking: isBreaking(kind), enumName, ...place, message, remedy: remedy ?? PLAIN_REMEDY };
}
