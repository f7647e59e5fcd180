export { benchmarks } from "./online-benchmarks.js";
