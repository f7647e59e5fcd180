import { defineEnum } from "@enumkit/core";
import type { DatabaseKind } from "@enumkit/test-databases";
import { expressionBuilder, sql } from "kysely";
import { JSON_HELPERS, type Untyped } from "./fleet.js";

// The codes rise as the names do, so that sorting agrees. The two enums share names and codes, but never a pair.
export const Color = defineEnum("Color", [
  { name: "amber", code: 0 },
  { name: "blue", code: 1, aliases: ["navy"] },
  { name: "green", code: 2 },
]);
export const Mood = defineEnum("Mood", [
  { name: "blue", code: 0 },
  { name: "green", code: 1, aliases: ["calm"] },
  { name: "jolly", code: 2 },
]);

/** What a column or an expression holds. Plain text is drawn from the members' names too. */
export type Holds = "color" | "mood" | "text" | "number";
export const VALUES: Record<Holds, readonly unknown[]> = {
  color: Color.values,
  mood: Mood.values,
  text: ["amber", "blue", "jolly"],
  number: [0, 1, 2],
};

/** Each name means something else in each table. */
export const TABLES: Record<string, Record<string, Holds>> = {
  a: { id: "number", x: "color", y: "color", z: "text" },
  b: { id: "number", x: "mood", w: "color" },
  c: { id: "number", x: "text", y: "number" },
};

type Column = { name: string; holds: Holds };
type Source = { name: string; columns: Column[]; table?: string };
/** `sources` has a list for each level of subquery, innermost first. */
type Scope = { sources: Source[][]; ctes: Source[]; depth: number };
type Query = { builder: Untyped; columns: Column[] };

const NAMES = ["x", "y", "z", "w", "v"];
const ALL: Holds[] = ["color", "color", "color", "mood", "text", "number"];
const eb: Untyped = expressionBuilder();

/**
 * Builds the query that a seed stands for, on the tables whose names start with `prefix`. Most of it is well typed.
 * Now and then it mixes two kinds of value, uses an alias twice or leaves a name unqualified, as people do.
 */
export class RandomQuery {
  #state: number;

  constructor(
    seed: number,
    readonly db: Untyped,
    readonly kind: DatabaseKind,
    readonly prefix: string,
  ) {
    this.#state = Math.imul(seed, 0x9e3779b1);
  }

  statement(): { builder: Untyped; writes: boolean } {
    const scope = { sources: [], ctes: [], depth: 0 };
    const writes = this.#chance(0.25);
    return { builder: writes ? this.#write(scope) : this.#query(scope).builder, writes };
  }

  #next(): number {
    this.#state = (this.#state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(this.#state ^ (this.#state >>> 16), 0x21f0aaad);
    return (Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97) >>> 0) / 2 ** 32;
  }

  #chance(probability: number): boolean {
    return this.#next() < probability;
  }

  #pick<T>(items: readonly T[]): T {
    return items[Math.floor(this.#next() * items.length)]!;
  }

  #some<T>(most: number, make: (index: number) => T): T[] {
    return Array.from({ length: 1 + Math.floor(this.#next() * most) }, (_, index) => make(index));
  }

  #table(table = this.#pick(["a", "a", "b", "c"])): Source {
    const columns = Object.entries(TABLES[table]!).map(([name, holds]) => ({ name, holds }));
    return { name: this.prefix + table, table, columns };
  }

  #value(holds: Holds): Untyped {
    const value = this.#pick(VALUES[holds]);
    // Beside an enum column, sql.lit would make a number a stored code.
    if (holds === "number") return eb.lit(value);
    return this.#chance(0.2) ? sql.lit(value) : eb.val(value);
  }

  #reference({ sources }: Scope, holds: Holds): Untyped {
    const visible = this.#chance(0.6) ? (sources[0] ?? []) : sources.flat();
    const found = visible.flatMap(({ name, columns }) =>
      columns.flatMap((column) => (column.holds === holds ? { table: name, column: column.name } : [])),
    );
    if (!found.length) return this.#value(holds);
    const { table, column } = this.#pick(found);
    const clashes = visible.filter(({ columns }) => columns.some(({ name }) => name === column)).length > 1;
    return eb.ref(this.#chance(clashes ? (sources.length > 1 ? 0.3 : 0.05) : 0.4) ? column : `${table}.${column}`);
  }

  #expression(outer: Scope, wanted: Holds): Untyped {
    const holds = wanted !== "number" && this.#chance(0.04) ? this.#pick<Holds>(["color", "mood", "text"]) : wanted;
    if (outer.depth > 3 || this.#chance(0.6)) {
      return this.#chance(0.8) ? this.#reference(outer, holds) : this.#value(holds);
    }
    const scope = { ...outer, depth: outer.depth + 1 };
    const part = () => this.#expression(scope, holds);
    return this.#pick([
      () => eb.fn.coalesce(part(), part()),
      () => eb.fn("nullif", [part(), part()]),
      () => eb.fn(this.kind === "sqlite" ? "max" : "greatest", [part(), part()]),
      () => eb.case().when(this.#condition(scope)).then(part()).else(part()).end(),
      () => {
        const subject = this.#pick(ALL);
        return eb.case(this.#expression(scope, subject)).when(this.#expression(scope, subject)).then(part()).end();
      },
      () => this.#query(scope, [holds]).builder.orderBy(sql.lit(1)).limit(sql.lit(1)),
      () => (holds === "text" ? eb.fn("lower", [this.#expression(scope, this.#pick(["text", "color"]))]) : part()),
    ])();
  }

  #condition(outer: Scope): Untyped {
    const scope = { ...outer, depth: outer.depth + 1 };
    const holds = this.#pick(ALL);
    const part = () => this.#expression(scope, holds);
    const nullSafe = this.kind === "mysql" ? "<=>" : "is distinct from";
    const simple = [
      () => eb(this.#reference(scope, holds), this.#pick(["=", "!="]), this.#value(holds)),
      () => eb(part(), this.#pick(["=", "!=", "<", ">=", nullSafe]), part()),
      () =>
        eb(
          part(),
          this.#pick(["in", "not in"]),
          this.#some(3, () => this.#pick(VALUES[holds])),
        ),
      () => eb(part(), "in", this.#some(2, part)),
      () => eb(part(), this.#pick(["is", "is not"]), null),
      () => eb.between(part(), part(), part()),
      () => eb(eb.refTuple(part(), this.#expression(scope, "mood")), "=", eb.tuple(part(), this.#value("mood"))),
    ];
    const nested = [
      () => eb[this.#pick(["and", "or"])]([this.#condition(scope), this.#condition(scope)]),
      () => eb.not(eb.parens(this.#condition(scope))),
      () => eb.exists(this.#query(scope).builder),
      () => eb(part(), "in", this.#query(scope, [holds]).builder),
    ];
    return this.#pick(scope.depth > 3 ? simple : [...simple, ...nested])();
  }

  #source(scope: Scope, beside: Source[], lateral = false): { expression: Untyped; source: Source } {
    const alias = this.#pick(["p", "q", "r", "s"].filter((name) => !beside.some((other) => other.name === name)));
    if (lateral || (scope.depth < 3 && this.#chance(0.25))) {
      const sources = lateral ? [beside, ...scope.sources] : this.kind === "mysql" ? [] : scope.sources;
      const { builder, columns } = this.#query({ ...scope, sources, depth: scope.depth + 1 });
      return { expression: builder.as(alias), source: { name: alias, columns } };
    }
    const wanted = scope.ctes.length && this.#chance(0.6) ? this.#pick(scope.ctes) : this.#table();
    const source = scope.ctes.findLast(({ name }) => name === wanted.name) ?? wanted;
    const bare = this.#chance(0.4) && !beside.some(({ name }) => name === source.name);
    if (bare) return { expression: source.name, source };
    return { expression: `${source.name} as ${alias}`, source: { ...source, name: alias } };
  }

  /** A select, perhaps with a common table expression and a set operation. `shape` fixes what its columns hold. */
  #query(outer: Scope, shape?: Holds[]): Query {
    let [creator, scope] = [this.db, { ...outer, depth: outer.depth + 1 }];
    if (outer.depth < 2 && this.#chance(0.25)) {
      const body = this.#query(scope);
      const name = this.#pick(["k", "k", this.#table().name]);
      const renames = this.#chance(0.3);
      const columns = body.columns.map((column, index) =>
        renames ? { ...column, name: NAMES[index] ?? "u" } : column,
      );
      creator = creator.with(
        renames ? `${name}(${columns.map((each) => each.name).join(", ")})` : name,
        () => body.builder,
      );
      scope = { ...scope, ctes: [...scope.ctes, { name, columns }] };
    }
    const { builder, columns } = this.#select(creator, scope, shape);
    if (!this.#chance(0.15)) return { builder, columns };
    const other = this.#select(
      this.db,
      scope,
      columns.map(({ holds }) => holds),
    );
    return { builder: builder[this.#pick(["union", "unionAll", "intersect", "except"])](other.builder), columns };
  }

  #select(creator: Untyped, outer: Scope, shape?: Holds[]): Query {
    const first = this.#source(outer, []);
    const own = [first.source];
    const scope = { ...outer, sources: [own, ...outer.sources] };
    let builder = creator.selectFrom(first.expression);
    while (own.length < 3 && this.#chance(0.3 / outer.depth)) {
      const lateral = this.kind === "postgres" && this.#chance(0.2);
      const { expression, source } = this.#source(outer, [...own], lateral);
      own.push(source);
      const on = this.#condition(scope);
      const method = this.#pick(["innerJoin", "leftJoin"]) + (lateral ? "Lateral" : "");
      builder = builder[method](expression, (join: Untyped) => join.on(on));
    }
    if (this.#chance(0.6)) builder = builder.where(this.#condition(scope));
    if (!shape && this.#chance(0.2)) {
      const only = this.#chance(0.8) ? this.#pick(own) : undefined;
      const all = only ? builder.selectAll(only.name) : builder.selectAll();
      return { builder: all, columns: only?.columns ?? own.flatMap(({ columns }) => columns) };
    }

    const offset = Math.floor(this.#next() * NAMES.length);
    const columns = (shape ?? this.#some(3, () => this.#pick(ALL))).map((holds, index) => ({
      name: NAMES[(offset + index) % NAMES.length]!,
      holds,
    }));
    const aggregate = (holds: Holds) => eb.fn.agg(this.#pick(["min", "max"]), [this.#expression(scope, holds)]);
    const style = this.#pick(["rows", "rows", "rows", "rows", "groups", "windows", "json"]);
    if (style === "groups") {
      const holds = this.#pick(ALL);
      builder = builder.groupBy(`${first.source.name}.${this.#pick(first.source.columns).name}`);
      if (this.#chance(0.5)) builder = builder.having(aggregate(holds), "!=", this.#value(holds));
    }
    const selections = columns.map(({ name, holds }) => {
      if (style === "groups") return aggregate(holds).as(name);
      // MariaDB 10.11 never finds text in a subquery that selects a window function.
      if (style === "windows" && !(shape && this.kind === "mysql")) return aggregate(holds).over().as(name);
      const value = this.#expression(scope, holds);
      if (style !== "json" || outer.depth > 1 || shape) return value.as(name);
      return JSON_HELPERS[this.kind].jsonBuildObject({ x: value, y: this.#expression(scope, "color") }).as(name);
    });
    return { builder: (this.#chance(0.1) ? builder.distinct() : builder).select(selections), columns };
  }

  #write(outer: Scope): Untyped {
    const target = this.#table();
    const scope = { ...outer, sources: [[target]], depth: 1 };
    const columns = target.columns.slice(1);
    const values = (within: Scope) =>
      Object.fromEntries(
        this.#some(2, () => this.#pick(columns)).map(({ name, holds }) => [name, this.#expression(within, holds)]),
      );
    const builder = this.#pick([
      () => this.db.updateTable(target.name).set(values(scope)).where(this.#condition(scope)),
      () => this.db.deleteFrom(target.name).where(this.#condition(scope)),
      () => this.db.insertInto(target.name).values(this.#some(2, () => values({ ...scope, sources: [] }))),
      () =>
        this.db
          .insertInto(target.name)
          .columns(columns.map(({ name }) => name))
          .expression(
            this.#query(
              { ...scope, sources: [] },
              columns.map(({ holds }) => holds),
            ).builder,
          ),
    ])();
    return this.kind === "mysql" ? builder : builder.returningAll();
  }
}
