import { printable } from "@enumkit/core/adapter";
import { catalog } from "../../catalog/postgres/query-catalog.js";
import type { Session } from "../../catalog/session.js";
import { storesCodes } from "../../catalog/stored-column.js";
import { spelled } from "../../catalog/text/spelled.js";
import { is, tokenize } from "../../catalog/text/tokens.js";
import { postgres } from "../../dialects/postgres.js";
import { standardLiteral } from "../../dialects/sql-text.js";
import type { MigrationWarning } from "../change/migration-plan.js";
import { outdated } from "../change/transition.js";
import { staleLiteral } from "../dependents/findings.js";
import type { Targets } from "./targets.js";

/** PostgreSQL does not track what a function's body uses, so the text is all there is to go by. */
const functions = `
  select * from (
    select 'function ' || p.oid::regprocedure::text as label, lower(n.nspname || '.' || p.proname) as name,
      case p.prosrc when '' then pg_get_functiondef(p.oid) else p.prosrc end as body, p.prosrc = '' as parsed
    from pg_proc p join pg_namespace n on n.oid = p.pronamespace join pg_language l on l.oid = p.prolang
    where n.nspname not in ('pg_catalog', 'information_schema') and l.lanname not in ('c', 'internal')
  ) f where exists (select from json_array_elements_text($1::text::json) needle where strpos(lower(body), lower(needle)) > 0)
  order by 1`;

interface Routine {
  readonly label: string;
  readonly name: string;
  readonly body: string;
  /** Whether it has a BEGIN ATOMIC body, whose labels PostgreSQL renames. */
  readonly parsed: boolean;
}

/** Warns of the functions that spell an outdated value or name a replaced type. `stale` are those with a renamed value. */
export async function reviewFunctions(
  session: Session,
  { types, checked, typeMoves }: Targets,
): Promise<{ warnings: MigrationWarning[]; stale: string[] }> {
  const transitions = [...types, ...checked].map(({ transition }) => transition);
  const names = transitions.flatMap(outdated).filter((value) => typeof value === "string");
  const coded = checked.filter(({ column, transition }) => storesCodes(column) && outdated(transition).length > 0);
  const replacedTypes = types.filter(({ replaced }) => replaced).map(({ type }) => type.name);
  const lostTypes = [...typeMoves.abandoned, ...(typeMoves.renamed ? [typeMoves.renamed.from] : [])].map(
    ({ name }) => name,
  );
  const needles = [
    ...lostTypes,
    ...names.flatMap((name) => [standardLiteral(name), ...["{", ",", ", ", '"'].map((before) => before + name)]),
    ...coded.map(({ column }) => column.column),
    ...replacedTypes,
  ];
  const routines = needles.length > 0 ? await catalog<Routine>(session, functions, needles) : [];

  const warnings: MigrationWarning[] = [];
  const stale: string[] = [];
  for (const { label, name, body, parsed } of routines) {
    const tokens = tokenize(body, postgres);
    const isLabel = (at: number): boolean =>
      parsed &&
      is(tokens[at + 1], "::") &&
      types.some(({ type }) => [2, 4].some((step) => tokens[at + step]?.text === type.name));
    const words = body.toLowerCase().split(/[^\p{L}\p{N}_$]+/u);
    const mentions = (own: string): boolean => words.includes(own.toLowerCase()) || body.includes(`"${own}"`);
    const values = [
      ...spelled(
        tokens.filter((_, at) => !isLabel(at)),
        names,
      ),
      // Inside the text of a statement for EXECUTE.
      ...names.filter((value) => !parsed && body.includes(standardLiteral(value))),
      ...coded.flatMap(({ column, transition }) =>
        mentions(column.column) ? spelled(tokens, outdated(transition)) : [],
      ),
    ];
    warnings.push(...staleLiteral(label, values));
    if (values.some((value) => transitions.some(({ renames }) => renames.has(value)))) stale.push(name);
    const lost = parsed ? undefined : lostTypes.find(mentions);
    if (lost !== undefined) {
      const message = `The body of ${printable(label, 300)} names the type ${printable(lost)}, which the change renames or drops. Change it too.`;
      warnings.push({ code: "function_body", message });
    }
    const type = replacedTypes.find(mentions);
    if (type === undefined) continue;
    warnings.push({
      code: "function_body",
      message: `The body of ${printable(label, 300)} names the type ${printable(type)}. A connection that has called it fails on the next call, until it reconnects.`,
    });
  }
  return { warnings, stale };
}
