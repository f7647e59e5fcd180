import { printable, quote } from "@enumkit/core/adapter";
import { catalog } from "../../catalog/postgres/query-catalog.js";
import type { Session } from "../../catalog/session.js";
import { fitName } from "../../dialects/names.js";
import { postgres } from "../../dialects/postgres.js";
import type { Stored } from "../../dialects/sql-dialect.js";
import { literalList, qualified } from "../../dialects/sql-text.js";
import { wavesOf } from "../change/waves.js";
import type { Step } from "../run/engine.js";
import type { TargetType, TypeMoves } from "./targets.js";

const { literal, identifier } = postgres;

/** Renames and adds labels, which touches no table. */
export function alterLabels({ type, transition }: Pick<TargetType, "type" | "transition">): Step[] {
  const { members, renames } = transition;
  const alter = `alter type ${qualified(postgres, type)}`;
  const steps = wavesOf({ ...transition, moves: renames }).waves.flatMap((wave) =>
    [...wave].map(([old, label]) => ({
      description: `Rename ${quote(old)} to ${quote(label)} in ${printable(type.name)}`,
      sql: `${alter} rename value ${literal(old)} to ${literal(label as string)}`,
    })),
  );
  const present = type.labels.map((old) => renames.get(old) ?? old);
  for (const [index, label] of members.entries()) {
    if (present.includes(label)) continue;
    const previous = members[index - 1];
    const place =
      previous !== undefined
        ? ` after ${literal(previous)}`
        : present[0] === undefined
          ? ""
          : ` before ${literal(present[0])}`;
    steps.push({
      description: `Add ${quote(label)} to ${printable(type.name)}`,
      sql: `${alter} add value ${literal(label)}${place}`,
    });
  }
  return steps;
}

/** Puts a new type in the old one's place. `drop` runs once no column has the old one. */
export async function replaceType(
  session: Session,
  { type, transition }: TargetType,
): Promise<{ create: Step[]; drop: Step }> {
  const name = qualified(postgres, type);
  const old = fitName(type.name, `_old_${type.oid}`);
  const shown = printable(type.name);
  const owners = await catalog<{ owner: string }>(
    session,
    "select pg_get_userbyid(typowner) as owner from pg_type where oid = $1::text::oid and pg_get_userbyid(typowner) <> current_user",
    type.oid,
  );
  return {
    create: [
      { description: `Set the old type ${shown} aside`, sql: `alter type ${name} rename to ${identifier(old)}` },
      {
        description: `Create the new type ${shown}`,
        sql: `create type ${name} as enum (${literalList(postgres, transition.members)})`,
      },
      ...owners.map(({ owner }) => ({
        description: `Restore the owner of ${shown}`,
        sql: `alter type ${name} owner to ${identifier(owner)}`,
      })),
    ],
    drop: {
      description: `Drop the old type ${shown}`,
      sql: `drop type ${qualified(postgres, { schema: type.schema, name: old })}`,
    },
  };
}

/** The steps before the columns are converted, and the last ones. */
export function moveTypes(
  { created, renamed, abandoned }: TypeMoves,
  labels: readonly Stored[],
): { first: Step[]; last: Step[] } {
  const last = abandoned.map((type) => {
    const block = `begin drop type ${qualified(postgres, type)}; exception when dependent_objects_still_exist then null; end`;
    return {
      description: `Drop the type ${printable(type.name)}, unless something still uses it`,
      sql: `do ${literal(block)}`,
    };
  });
  if (renamed) {
    const { from, to } = renamed;
    const description = `Rename the type ${printable(from.name)} to ${printable(to.name)}`;
    const clauses = [
      ...(to.name === from.name ? [] : [`${qualified(postgres, from)} rename to ${identifier(to.name)}`]),
      ...((to.schema ?? from.schema) === from.schema
        ? []
        : [`${qualified(postgres, { ...to, schema: from.schema })} set schema ${identifier(to.schema as string)}`]),
    ];
    last.push(...clauses.map((clause) => ({ description, sql: `alter type ${clause}` })));
  }
  const first = created && {
    description: `Create the type ${printable(created.name)}`,
    sql: `create type ${qualified(postgres, created)} as enum (${literalList(postgres, labels)})`,
  };
  return { first: first ? [first] : [], last };
}
