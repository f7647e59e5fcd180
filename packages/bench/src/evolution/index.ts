export { benchmarks } from "./evolution-benchmarks.js";
