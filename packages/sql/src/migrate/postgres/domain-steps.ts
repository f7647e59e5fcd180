import { printable, quote } from "@enumkit/core/adapter";
import { catalog } from "../../catalog/postgres/query-catalog.js";
import { storesCodes } from "../../catalog/stored-column.js";
import { constantOf } from "../../catalog/text/constant-of.js";
import { spelled } from "../../catalog/text/spelled.js";
import { tokenize } from "../../catalog/text/tokens.js";
import { postgres } from "../../dialects/postgres.js";
import { qualified } from "../../dialects/sql-text.js";
import { groupsOf } from "../../lists.js";
import { followDefault, refuseComputedDefault } from "../change/defaults.js";
import { cannotCarryOver } from "../change/errors.js";
import { addedMembers, outdated } from "../change/transition.js";
import type { Planning, Step } from "../run/engine.js";
import { newList, type TargetDomain } from "./targets.js";

const { identifier, literal } = postgres;

/** Where else the domain's values are stored. PostgreSQL cannot test those against a new CHECK. */
const otherHolders = `
  select pg_describe_object('pg_class'::regclass, attrelid, attnum) as name, relkind as kind
  from pg_attribute join pg_class c on c.oid = attrelid join pg_type t on t.oid = atttypid
  where $1::text::oid in (t.oid, t.typelem, t.typbasetype) and relkind in ('c', 'm') and not attisdropped`;

export function changesDomain({ transition }: TargetDomain): boolean {
  return transition.changesList || transition.moves.size > 0;
}

/** The steps before the rows move, and those after. */
export async function alterDomain(
  { session, findings }: Planning,
  target: TargetDomain,
): Promise<{ open: Step; close: Step[] }> {
  const { domain, check, transition, columns } = target;
  const [own] = columns;
  const [name, shown] = [qualified(postgres, domain), `the domain ${printable(domain.name)}`];
  const holders = await catalog<{ name: string; kind: string }>(session, otherHolders, domain.oid);
  const composites = holders.filter(({ kind }) => kind === "c").map((holder) => holder.name);
  if (composites.length > 0 && outdated(transition).length > 0) {
    throw cannotCarryOver(composites, "Its values would stay as they are. Drop or change it first.");
  }
  const family = groupsOf(
    columns.flatMap(({ column }) => column.domains),
    ({ oid }) => oid,
  ).map(([each]) => each);
  for (const other of family.flatMap(({ checks }) => checks).filter(({ oid }) => oid !== check.oid)) {
    const [value] = spelled(tokenize(other.condition, postgres), [...transition.renames.keys()]);
    const label = `the CHECK ${other.name} of a domain`;
    if (value !== undefined) findings.object({ name: other.name, label }, `would still spell ${quote(value)}`);
  }

  const isArray = own.column.array && !own.column.type.endsWith("[]");
  const column = { ...own.column, column: "value", array: isArray, type: own.column.baseType };
  // Quoted, VALUE would be a column's name.
  const condition = newList({ ...own, column }).replace('"value"', "value");
  const inArrays = columns.some((each) => each.column.array !== isArray);
  const validity = holders.length > 0 || inArrays || !check.valid ? " not valid" : "";
  const added = isArray ? [] : addedMembers(transition).map((value) => `cast(${literal(value)} as ${name})`);
  const defaults = family.flatMap((each): Step[] => {
    if (each.default === null) return [];
    const old = isArray ? undefined : constantOf(each.default, storesCodes(column), postgres);
    if (old === undefined) refuseComputedDefault(each.default, own, postgres);
    const value = old === undefined ? old : followDefault(old, own);
    if (value === undefined || value === old) return [];
    const clause = value === null ? "drop default" : `set default ${literal(value)}`;
    const description = `Set the default of the domain ${printable(each.name)}`;
    return [{ description, sql: `alter domain ${qualified(postgres, each)} ${clause}` }];
  });
  return {
    open: {
      description: `Drop the CHECK of ${shown}`,
      sql: `alter domain ${name} drop constraint ${identifier(check.name)}`,
    },
    close: [
      {
        description: `Add the new CHECK to ${shown}`,
        sql: `alter domain ${name} add constraint ${identifier(check.name)} check (${condition})${validity}`,
      },
      ...defaults,
      ...(added.length > 0
        ? [{ description: `Try the new values in ${shown}`, sql: `select ${added.join(", ")}` }]
        : []),
    ],
  };
}
