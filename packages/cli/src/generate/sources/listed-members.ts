import type { MemberDefinition } from "../definition.js";
import { memberKeys } from "../naming/member-keys.js";
import type { Place } from "../report.js";

/** Members numbered in the order of a list: from 1, or from 0 with the first as the default, as Go's zero value. */
export function listedMembers(names: readonly string[], fromZero: boolean, place: Place): MemberDefinition[] {
  const keys = memberKeys(names.map((text) => ({ text })));
  return names.map((name, index) => ({
    name,
    key: keys[index] as string,
    code: fromZero ? index : index + 1,
    default: fromZero && index === 0,
    place,
  }));
}
