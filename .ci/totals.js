// Adds the tests in vitest's reports to the counts of passed and failed steps, which are the arguments.
import { existsSync, readdirSync, readFileSync } from "node:fs";

const list = (folder) => (existsSync(folder) ? readdirSync(folder).map((name) => `${folder}/${name}`) : []);
const reports = ["packages", "examples"]
  .flatMap(list)
  .concat("drivers")
  .flatMap((folder) => list(`${folder}/.reports`))
  .map((file) => JSON.parse(readFileSync(file, "utf8")));
const total = (field) => reports.reduce((sum, report) => sum + report[field], 0);

const passed = Number(process.argv[2]) + total("numPassedTests");
const failed = Number(process.argv[3]) + total("numFailedTests");
if (total("numPendingTests")) console.log(`Skipped tests: ${total("numPendingTests")}`);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
