export { benchmarks } from "./packed-benchmarks.js";
