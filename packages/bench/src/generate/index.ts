export { benchmarks } from "./generate-benchmarks.js";
