export { benchmarks } from "./size-benchmarks.js";
