export { benchmarks } from "./yaml-benchmarks.js";
