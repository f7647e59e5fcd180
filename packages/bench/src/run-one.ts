// Runs one row at one size, and sends its figures to the parent process.
import { benchmarksOf } from "./find-benchmarks.js";

const [area = "", id, size] = process.argv.slice(2);
const benchmark = (await benchmarksOf(area)).find((each) => each.id === id);
process.send?.((await benchmark?.run(Number(size))) ?? {}, () => process.exit(0));
