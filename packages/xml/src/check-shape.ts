import { EnumError, type Path } from "@enumkit/core";
import { formatPath, quote, type Slot } from "@enumkit/core/adapter";
import { isName } from "./element.js";
import { hasFields, isPlaced, placementOf } from "./layout.js";

/** A key that no shape names, to ask for the slot of all other keys. */
const OTHER_KEY = "\0";

/**
 * Refuses a shape whose values XML could not hold, or could not tell apart.
 * @throws EnumError `invalid_shape`
 */
export function checkShape(root: Slot): void {
  if (root.kind === "list")
    throw refusal([], "a document has one root. Put the list in a field, as in { item: [Item] }");
  if (isPlaced(root)) throw refusal([], "attribute and chardata are only for a field of an object");
  check(root, [], new Set());
}

function check(slot: Slot, path: Path, seen: Set<Slot>): void {
  if (seen.has(slot)) return;
  seen.add(slot);
  for (const branch of slot.branches ?? []) {
    if (branch.kind === "list") throw refusal(path, "a list of one looks like a single value. Use the list alone");
    checkInner(branch, path, seen);
  }
  const item = slot.child?.(0);
  if (item?.kind === "list") throw refusal(path, "a list in a list has no element of its own. Use [{ item: [Item] }]");
  if (item) checkInner(item, [...path, 0], seen);
  const other = slot.child?.(OTHER_KEY);
  if (other) checkInner(other, [...path, "*"], seen);

  const taken = new Set<string>();
  for (const key of slot.fields ?? []) {
    const field = slot.child?.(key) as Slot;
    const { as, name } = placementOf(key, field);
    const at = [...path, key];
    if (as !== "text" && !isName(name)) throw refusal(at, `${quote(name)} is not a name in XML. Use renamed`);
    if (as !== "element" && (field.branches ?? [field]).some((each) => hasFields(each) || each.kind === "list")) {
      throw refusal(at, "attribute and chardata hold one value, not a list or an object");
    }
    const place = as === "text" ? "the text" : `the ${as} ${quote(name)}`;
    if (taken.has(place)) throw refusal(at, `another field is ${place} too`);
    taken.add(place);
    check(field, at, seen);
  }
}

/** For a shape that is not a field. */
function checkInner(slot: Slot, path: Path, seen: Set<Slot>): void {
  if (isPlaced(slot)) throw refusal(path, "attribute and chardata are only for a field of an object");
  check(slot, path, seen);
}

function refusal(path: Path, problem: string): EnumError {
  return new EnumError(
    "invalid_shape",
    `XML cannot hold the shape${path.length ? ` at ${formatPath(path)}` : ""}: ${problem}.`,
  );
}
