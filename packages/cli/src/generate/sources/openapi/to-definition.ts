import { quote } from "@enumkit/core/adapter";
import { type EnumDefinition, isFlag } from "../../definition.js";
import { memberKeys } from "../../naming/member-keys.js";
import type { Place, Report } from "../../report.js";
import type { Choice } from "./own-listing.js";
import { type Node, pathOf, textOf } from "./site.js";
import { isNamed, type Use } from "./uses.js";

interface Kept extends Choice {
  readonly value: string | number;
}

/** A list of strings gives names and no codes. A list of integers gives codes, which are then what is on the wire. */
export function toDefinition(name: string, uses: readonly [Use, ...Use[]], report: Report): EnumDefinition | undefined {
  const [first] = uses;
  const place = placeOf(first.node);
  const isInteger = !first.values.some((value) => typeof value === "string");
  if (isInteger && first.values.some((value) => typeof value === "number" && !Number.isInteger(value))) {
    report.warn(place, "unsupported_value", `${name} lists fractions, which cannot be codes. It is not generated.`);
    return undefined;
  }
  const kept = keptChoices(first, name, isInteger, report);
  if (!kept.length) return undefined;
  for (const misfit of first.listing.misfits ?? []) {
    const problem = Array.isArray(misfit.value)
      ? "does not have one entry for each value"
      : "has no text for any value";
    report.warn(placeOf(misfit), "invalid_extension", `${misfit.step} ${problem} of ${name}, so it is ignored.`);
  }

  // What the document names speaks for itself. Of inline repeats, only what they agree on holds for the enum.
  const voices = isNamed(first) ? [first] : uses;
  const agreed = (field: string): unknown => {
    const said = new Set(voices.map(({ node, owner }) => node.value[field] ?? owner?.[field]));
    if (field === "description") said.delete(undefined);
    return said.size === 1 ? [...said][0] : undefined;
  };
  const fallback = agreed("default");
  const keys = memberKeys(kept.map(({ value, label }) => ({ text: label ?? String(value), identity: String(value) })));
  const labels = new Set(kept.map(({ label, value }) => label ?? String(value)));
  const members = kept.map(({ node, value, label, description, deprecated }, index) => ({
    name: isInteger && label && labels.size === kept.length ? label : String(value),
    key: keys[index] as string,
    code: isInteger ? (value as number) : undefined,
    description,
    deprecated,
    default: value === fallback,
    place: placeOf(node),
  }));
  if (first.listing.flags && !members.some(isFlag)) {
    report.warn(place, "invalid_extension", `x-enumFlags needs integers that are single bits, and ${name} lists none.`);
  }
  return {
    name,
    place,
    description: textOf(agreed("description")),
    deprecated: agreed("deprecated") === true,
    open: first.listing.open,
    flags: first.listing.flags && members.some(isFlag),
    members,
    wire: isInteger ? { json: "code", yaml: "code" } : undefined,
  };
}

/** `null` is no member: it belongs to the field, as `nullable`. Whatever else is left out gets a warning. */
function keptChoices({ listing, values }: Use, name: string, isInteger: boolean, report: Report): Kept[] {
  const seen = new Set<unknown>();
  return listing.choices.flatMap((choice, index) => {
    const value = values[index];
    const warn = (code: string, message: string): void => report.warn(placeOf(choice.node), code, message);
    if (value === null) return [];
    if (isInteger && (typeof value === "bigint" || (typeof value === "number" && !Number.isSafeInteger(value)))) {
      warn("unsafe_integer", `${value} is beyond 2^53, and so cannot be a code of ${name}. It is left out.`);
    } else if (typeof value !== (isInteger ? "number" : "string")) {
      warn(
        "unsupported_value",
        `${name} lists ${quote(value)} among ${isInteger ? "integers" : "strings"}. It is left out.`,
      );
    } else if (seen.has(value)) {
      // The lists that a union is made of may well overlap.
      if (!listing.parts.some((part) => part.$ref))
        warn("duplicate_value", `${name} lists ${quote(value)} twice. It is generated once.`);
    } else {
      seen.add(value);
      return { ...choice, value: (value === 0 ? 0 : value) as string | number };
    }
    return [];
  });
}

function placeOf(node: Node): Place {
  return node.document.placeOf(pathOf(node));
}
