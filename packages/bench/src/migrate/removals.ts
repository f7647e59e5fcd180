import type { EnumChange } from "@enumkit/sql";
import type { TestDatabase } from "@enumkit/test-databases";

/** Removing "deleting", whose rows become "deleted", from one kind of column. A quarter of the rows hold it. */
export interface Removal {
  readonly id: string;
  readonly title: string;
  readonly database: TestDatabase["name"];
  /** Makes the table anew. */
  fill(rows: number): string[];
  readonly byHand: readonly string[];
  /** Other SQL that moves the same rows, but leaves another schema behind. */
  readonly others?: Readonly<Record<string, readonly string[]>>;
}

export const change: EnumChange = {
  columns: ["servers.status"],
  to: ["creating", "active", "deleted"],
  remap: { deleting: "deleted" },
  onWarning() {},
};

const before = "'creating', 'active', 'deleting', 'deleted'";
const after = "'creating', 'active', 'deleted'";
const status = "case n % 4 when 0 then 'creating' when 1 then 'active' when 2 then 'deleting' else 'deleted' end";
const moved = (value: string): string => `case ${value} when 'deleting' then 'deleted' else ${value} end`;
const update = "update servers set status = 'deleted' where status = 'deleting'";
const check = (list: string): string => `constraint servers_status_enum check (status in (${list}))`;
const table = (type: string): string =>
  `create table servers (id integer primary key, name varchar(40) not null, status ${type})`;
const mysqlEnum = (list: string): string => `enum(${list}) character set utf8mb4 collate utf8mb4_bin not null`;

function fillPostgres(rows: number, type: string, constraint = ""): string[] {
  return [
    "drop table if exists servers",
    "drop type if exists server_status",
    `create type server_status as enum (${before})`,
    table(`${type} not null ${constraint}`),
    `insert into servers select n, 'server ' || n, (${status})::${type} from generate_series(1, ${rows}) n`,
    "vacuum analyze servers",
  ];
}

export const removals: readonly Removal[] = [
  {
    id: "postgres-native",
    title: "PostgreSQL enum type",
    database: "PostgreSQL",
    fill: (rows) => fillPostgres(rows, "server_status"),
    byHand: [
      "begin",
      "alter type server_status rename to old_status",
      `create type server_status as enum (${after})`,
      `alter table servers alter status type server_status using (${moved("status::text")})::server_status`,
      "drop type old_status",
      "analyze servers",
      "commit",
    ],
  },
  {
    id: "postgres-text",
    title: "PostgreSQL text",
    database: "PostgreSQL",
    fill: (rows) => fillPostgres(rows, "text", check(before)),
    byHand: [
      "begin",
      "alter table servers drop constraint servers_status_enum",
      update,
      `alter table servers add ${check(after)}`,
      "analyze servers",
      "commit",
    ],
  },
  {
    id: "mariadb-native",
    title: "MariaDB ENUM",
    database: "MySQL",
    fill: (rows) => [
      "drop table if exists servers",
      table(mysqlEnum(before)),
      `insert into servers select n, concat('server ', n), ${status} from (select seq as n from seq_1_to_${rows}) numbers`,
    ],
    byHand: [update, `alter table servers modify status ${mysqlEnum(after)}`],
  },
  {
    id: "sqlite-text",
    title: "SQLite text",
    database: "SQLite",
    fill: (rows) => [
      "drop table if exists servers",
      table(`text not null ${check(before)}`),
      `with recursive numbers(n) as (select 1 union all select n + 1 from numbers where n < ${rows})
        insert into servers select n, 'server ' || n, ${status} from numbers`,
    ],
    // A rebuild, as SQLite's manual has it. It is the only way that leaves the CHECK with its column.
    byHand: [
      "begin",
      table(`text not null ${check(after)}`).replace("servers", "rebuilt"),
      `insert into rebuilt select id, name, ${moved("status")} from servers`,
      "drop table servers",
      "alter table rebuilt rename to servers",
      "commit",
    ],
    others: {
      "in place, which blocks DROP COLUMN": [
        "begin",
        "alter table servers drop constraint servers_status_enum",
        update,
        `alter table servers add ${check(after)}`,
        "commit",
      ],
    },
  },
];
