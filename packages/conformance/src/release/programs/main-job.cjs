const formats = require("./formats.cjs");

/** The formats, a file and a database. It prints what it got. */
module.exports = async function mainJob(load) {
  const { Restart, results } = await formats(load);
  const { loadFile, saveFile } = await load("@enumkit/core/node");
  const { yamlCodec } = await load("@enumkit/yaml");
  const { addEnumColumn, enumColumn, withEnums } = await load("@enumkit/sql");
  const { Kysely, PGliteDialect, sql } = await load("kysely");
  const { PGlite } = await load("@electric-sql/pglite");

  const services = yamlCodec([{ restart: Restart }]);
  await saveFile("services.yaml", services, [{ restart: Restart.No }, { restart: Restart.Always }]);

  const restart = enumColumn(Restart, { storage: "integer" });
  const db = new Kysely({ dialect: withEnums(new PGliteDialect({ pglite: new PGlite() }), { services: { restart } }) });
  await db.schema
    .createTable("services")
    .$call(addEnumColumn(db, "restart", restart))
    .execute();
  await db
    .insertInto("services")
    .values(await loadFile("services.yaml", services))
    .execute();
  const found = await db.selectFrom("services").selectAll().where("restart", "=", Restart.Always).execute();
  const { rows: stored } = await sql`select restart + 0 as code from services order by 1`.execute(db);
  await db.destroy();
  console.log(JSON.stringify({ results, found, stored }));
};
