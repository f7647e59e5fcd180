export { benchmarks } from "./sql-benchmarks.js";
