import { checkEnums } from "@enumkit/sql";
import { connect } from "./database.js";
import { BookFormat, Genre, LoanState } from "./generated/index.js";
import { mapping } from "./generated/mapping.js";
import { restoreDump } from "./restore.js";

/** A state that the database gains makes this a compile error after the next pull. */
function noticeFor(state: LoanState): string {
  switch (state) {
    case LoanState.Reserved:
      return "waits at the desk";
    case LoanState.Out:
      return "is out";
    case LoanState.Overdue:
      return "is late";
    case LoanState.Returned:
      return "is back";
  }
}

const db = connect(await restoreDump());
const drift = await checkEnums(db, mapping, { unmapped: true });
console.log(`Drift: ${drift.map(({ message }) => message).join(" ") || "none"}`);

const { id } = await db
  .insertInto("books")
  .values({ title: "A Quiet Alibi", format: BookFormat.Audio, genres: [Genre.Crime] })
  .returning("id")
  .executeTakeFirstOrThrow();
await db.insertInto("loans").values({ bookId: id }).execute();

const lent = await db.selectFrom("lentBooks").selectAll().orderBy("title").execute();
for (const { title, genres, loanState } of lent) {
  if (loanState) console.log(`${title} (${genres?.join(", ")}) ${noticeFor(loanState)}.`);
}

const late = await db.selectFrom("loans").select("bookId").where("state", "=", LoanState.Overdue).execute();
console.log(`Overdue books: ${late.map(({ bookId }) => bookId).join(", ")}`);

await db.destroy();
