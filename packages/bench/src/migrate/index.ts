export { benchmarks } from "./migrate-benchmarks.js";
