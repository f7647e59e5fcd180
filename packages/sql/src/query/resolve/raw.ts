import type { OperationNode, RawNode } from "kysely";
import { refuseMembersInRawSql, refuseNameWithoutAlias } from "../convert/encode.js";
import { ORDER_MARK } from "../enum-order.js";
import { aliasedOrigin, current, type Meaning, type Origin, PLAIN, undecided } from "../meaning.js";
import { identifierParts, known, outline, referenceOf, unwrap } from "../nodes.js";
import { unresolved } from "../refusals.js";
import { SET_MARK } from "../set-filters.js";
import { inOneSpelling, resolveAsStored, resolveInserted } from "./aliases.js";
import { resolveExpression } from "./expressions.js";
import { resolveJsonHelper } from "./json-helpers.js";
import { findColumn, innerScope, type Scope, type Source } from "./scope.js";
import { resolveSource } from "./sources.js";
import { useOpaquely } from "./unify.js";

/** Raw SQL whose result is no member, and which is right whatever the stored values are. */
const INDIFFERENT =
  /^(\?( (asc|desc))?( nulls (first|last))?|\? is (not )?null|count\((distinct )?\?\)|(not )?exists ?(\?|\(\?\))|(explain|create)\b[^?]*\?)$/;

const NAME = String.raw`(?:["\x60]?(\w+)["\x60]?\.)?["\x60]?(\w+)["\x60]?`;
const ONLY_NAME = new RegExp(String.raw`^\s*${NAME}\s*$`);
const COMPARED_NAME = new RegExp(String.raw`(?<![\w.])${NAME}\s*(?:[<>!]?=|<>|[<>]|(?:not\s+)?in\s*\([\s,]*)\s*$`, "i");

/** Raw SQL in one piece: the values in it, each with the text just before it, and its other nodes likewise. */
interface Flat {
  readonly root: OperationNode;
  text: string;
  readonly values: { readonly value: unknown; readonly after: string }[];
  readonly nodes: { readonly node: OperationNode; readonly after: string }[];
}

/** Raw SQL is sent as it is, and taken to speak in stored values. What shows that it does not is refused. */
export function resolveRaw(node: RawNode, outer: Scope): Meaning {
  const helper = resolveJsonHelper(node, outer);
  if (helper) return helper;
  const text = outline(node);
  const [first] = node.parameters;
  if (isOrder(node)) return resolveOrder(node, outer);
  if (isSetFilter(node)) return resolveSetFilter(node, outer);
  if (first && /^values ?\( ?\? ?\)$/.test(text) && unwrap(first).kind === "ReferenceNode")
    return resolveInserted(first, outer);
  if (first && INDIFFERENT.test(text)) {
    resolveExpression(first, outer);
    return PLAIN;
  }

  const { values, nodes } = flatten(node);
  const sources: Source[] = [];
  const others = nodes.filter(({ node: part, after }) => {
    // After a bracket a table is a function's argument, and so a whole row.
    const isSource = part.kind === "TableNode" && !/\w\($/.test(after);
    if (isSource) sources.push(resolveSource(part, outer));
    return !isSource;
  });
  const scope = sources.length ? innerScope(outer, sources) : outer;
  const all = values.flatMap(({ value }) => value);
  for (const part of others) useOpaquely(resolvePart(part.node, all, scope), "raw SQL");
  for (const { value, after } of values) {
    const origin = originAt(COMPARED_NAME.exec(after), scope);
    if (!origin) continue;
    refuseMembersInRawSql(origin, [value]);
    if (!/\bset\b(?!.*\bwhere\b)/is.test(after)) refuseNameWithoutAlias(origin, [value], all);
  }
  return undecided([], [all]);
}

/** Raw SQL that spells a stored alias knows of it, and gets the column as it is stored. */
function resolvePart(node: OperationNode, values: readonly unknown[], scope: Scope): Meaning {
  const meaning = resolveAsStored(node, scope);
  if (!referenceOf(node)) return meaning;
  const aliases = aliasedOrigin(meaning)?.conversion.column.storedAliases;
  return aliases?.some((alias) => values.includes(alias)) ? meaning : inOneSpelling(node, meaning, scope);
}

/** Refuses a member that meets a column named in raw text, as in ``where(sql`status`, "=", member)``. */
export function refuseMembersBeside(operand: OperationNode, other: Meaning, scope: Scope, compares = false): void {
  const node = unwrap(operand);
  const pending = current(other);
  if (node.kind !== "RawNode" || identifierParts(operand) || pending.kind !== "undecided") return;
  const values = pending.parameters.map(({ value }) => value);
  const origin = originAt(ONLY_NAME.exec(flatten(node).text), scope);
  if (origin) refuseMembersInRawSql(origin, values);
  if (origin && compares) refuseNameWithoutAlias(origin, values, []);
}

/** The mapped column that raw text names. */
function originAt(match: RegExpExecArray | null, scope: Scope): Origin | undefined {
  const [, table, name] = match ?? [];
  if (name === undefined) return undefined;
  const meaning = current(
    findColumn(scope, name, table === undefined ? undefined : { schema: undefined, name: table }),
  );
  return meaning.kind === "enum" ? meaning.origins[0] : undefined;
}

function flatten(outer: OperationNode, flat: Flat = { root: outer, text: "", values: [], nodes: [] }): Flat {
  const node = known(outer);
  const write = (text: string): void => {
    flat.text = (flat.text + text).slice(-200);
  };
  // An `enumOrder`, `hasAll` or `hasAny` inside other raw SQL is resolved as a whole.
  if (node.kind === "RawNode" && (node === flat.root || !(isOrder(node) || isSetFilter(node)))) {
    node.sqlFragments.forEach((fragment, index) => {
      // Splitting on a group leaves what was inside quotes at the odd places.
      fragment.split(/'([^']*(?:''[^']*)*)'/).forEach((piece, place) => {
        if (place % 2) flat.values.push({ value: piece.replaceAll("''", "'"), after: flat.text });
        else write(piece);
      });
      const parameter = node.parameters[index];
      if (parameter) flatten(parameter, flat);
    });
  } else if (node.kind === "IdentifierNode") write(node.name);
  else if (node.kind === "ValueNode") flat.values.push({ value: node.value, after: flat.text });
  else {
    flat.nodes.push({ node, after: flat.text });
    write("?");
  }
  return flat;
}

function isOrder({ sqlFragments }: RawNode): boolean {
  return sqlFragments[0] === ORDER_MARK;
}

/** `enumOrder` compares with stored values, which must be those of the column that it was given. */
function resolveOrder({ parameters }: RawNode, scope: Scope): Meaning {
  const [subject, whens, again] = parameters as [OperationNode, OperationNode, OperationNode];
  resolveExpression(again, scope);
  const meaning = current(resolveExpression(subject, scope));
  if (meaning.kind !== "enum") return useOpaquely(meaning, "enumOrder");
  const listed = flatten(whens).values.flatMap(({ value, after }) => (after.endsWith("when ") ? [value] : []));
  const stranger = meaning.origins.find(({ conversion: { members, set } }) => {
    const own = listed.filter((stored) => members.has(stored));
    return set || [...members.keys()].some((stored, place) => own[place] !== stored);
  });
  if (stranger) throw unresolved(stranger, "is given to enumOrder with another column's enumColumn. Pass its own");
  return PLAIN;
}

function isSetFilter({ sqlFragments: [start = ""] }: RawNode): boolean {
  return start.startsWith(SET_MARK);
}

/** `hasAll` and `hasAny` name stored bits or labels, which must be those of the column that they were given. */
function resolveSetFilter({ sqlFragments: [start = ""], parameters }: RawNode, scope: Scope): Meaning {
  for (const parameter of parameters) {
    const meaning = current(resolveExpression(parameter, scope));
    const origins = meaning.kind === "enum" ? meaning.origins : [];
    const stranger = origins.find(
      ({ conversion: { set } }) => !start.startsWith(SET_MARK + set?.["~enumkit/set-column"].id),
    );
    if (stranger)
      throw unresolved(stranger, "is given to hasAll or hasAny with another column's setColumn. Pass its own");
    if (meaning.kind !== "enum") useOpaquely(meaning, "hasAll or hasAny");
  }
  return PLAIN;
}
