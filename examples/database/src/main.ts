import { PGlite } from "@electric-sql/pglite";
import { messageOf } from "@enumkit/core";
import { enumOrder } from "@enumkit/sql";
import { PGliteDialect, sql } from "kysely";
import { Channel, connect, createTables, Label, Priority, TicketStatus, tickets } from "./schema.js";

function show(title: string, rows: readonly unknown[]): void {
  console.log([title, ...rows.map((row) => `  ${JSON.stringify(row)}`)].join("\n"));
}

const db = connect(new PGliteDialect({ pglite: new PGlite() }));
await createTables(db);

await db
  .insertInto("tickets")
  .values([
    { title: "Typo", channel: Channel.Email, priority: Priority.Low, labels: [Label.Bug] },
    { title: "Charged twice", channel: Channel.Phone, priority: Priority.High, labels: [Label.Bug, Label.Billing] },
    { title: "Opening hours", priority: Priority.Normal },
  ])
  .execute();
await db.updateTable("tickets").set({ status: TicketStatus.Assigned }).where("channel", "=", Channel.Phone).execute();

const bugs = db
  .selectFrom("tickets")
  .select(["title", "status", "channel", "priority"])
  .where("labels", "@>", [Label.Bug])
  .orderBy(enumOrder(tickets.priority, "priority"), "desc");
show("Bugs, most urgent first:", await bugs.execute());

// Raw SQL is sent and returned as it is.
const stored = await sql`select title, status, channel, priority from tickets where id = 2`.execute(db);
show("What the database holds:", stored.rows);

await db
  .selectFrom("tickets")
  .select((eb) => eb.fn("upper", ["channel"]).as("shouted"))
  .execute()
  .catch((error: unknown) => console.log(`Refused:\n  ${messageOf(error)}`));

await db.destroy();
