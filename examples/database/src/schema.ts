import { defineEnum, fromEnum } from "@enumkit/core";
import { addEnumColumn, createEnumType, type EnumColumn, enumColumn, withEnums } from "@enumkit/sql";
import { type Dialect, type Generated, Kysely } from "kysely";

export const TicketStatus = defineEnum("TicketStatus", ["new", "assigned", "closed"]);
export const Label = defineEnum("Label", ["bug", "billing", "question"]);
// Codes that are stored have to be written out.
export const Channel = defineEnum("Channel", [
  { name: "email", code: 1 },
  { name: "phone", code: 2 },
]);
export enum Priority {
  Low,
  Normal,
  High,
}

export const tickets = {
  status: enumColumn(TicketStatus, { storage: "native" }),
  channel: enumColumn(Channel, { storage: "integer" }),
  priority: enumColumn(fromEnum("Priority", Priority, { case: "snake" })),
  labels: enumColumn(Label, { array: true }),
};

export interface Tables {
  tickets: {
    id: Generated<number>;
    title: string;
    status: Generated<EnumColumn<typeof tickets.status>>;
    channel: EnumColumn<typeof tickets.channel> | null;
    priority: EnumColumn<typeof tickets.priority>;
    labels: Generated<EnumColumn<typeof tickets.labels>>;
  };
}

export function connect(dialect: Dialect): Kysely<Tables> {
  return new Kysely<Tables>({ dialect: withEnums(dialect, { tickets }) });
}

export async function createTables(db: Kysely<Tables>): Promise<void> {
  await createEnumType(db, tickets.status);
  await db.schema
    .createTable("tickets")
    .addColumn("id", "serial", (column) => column.primaryKey())
    .addColumn("title", "text", (column) => column.notNull())
    .$call(addEnumColumn(db, "status", tickets.status, { notNull: true, default: TicketStatus.New }))
    .$call(addEnumColumn(db, "channel", tickets.channel))
    .$call(addEnumColumn(db, "priority", tickets.priority, { notNull: true }))
    .$call(addEnumColumn(db, "labels", tickets.labels, { notNull: true, default: [] }))
    .execute();
}
