export { benchmarks } from "./json-benchmarks.js";
