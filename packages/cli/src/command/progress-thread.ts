// The entry of the thread that draws the progress line. See progress.ts.
import { writeSync } from "node:fs";
import { parentPort, workerData } from "node:worker_threads";
import { LINE, type ProgressData } from "./progress.js";

const QUIET_SECONDS = 2;
const { state, columns } = workerData as ProgressData;
let text = "";

parentPort?.on("message", (latest: string) => {
  text = latest;
});

setInterval(() => {
  const seconds = Math.floor(process.uptime());
  const last = Atomics.load(state, 0);
  if (seconds < QUIET_SECONDS || last === LINE.closed) return;
  if (Atomics.compareExchange(state, 0, last, LINE.drawing) !== last) return;
  try {
    // `process.stderr` of a thread would wait for the main one.
    writeSync(2, `\r\x1b[K${[...`${seconds}s ${text}`].slice(0, columns - 1).join("")}`);
  } finally {
    Atomics.compareExchange(state, 0, LINE.drawing, LINE.drawn);
    Atomics.notify(state, 0);
  }
}, 100);
