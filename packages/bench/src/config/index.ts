export { benchmarks } from "./config-benchmarks.js";
