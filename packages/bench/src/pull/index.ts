export { benchmarks } from "./pull-benchmarks.js";
