import { Worker } from "node:worker_threads";

/** The states of the line, which the command and the thread that draws it share. */
export const LINE = { free: 0, drawing: 1, drawn: 2, closed: 3 } as const;

export interface ProgressData {
  readonly state: Int32Array;
  readonly columns: number;
}

// The built file, whether this one runs from src or from dist.
const THREAD = new URL("../../dist/command/progress-thread.js", import.meta.url);

/**
 * A line on a terminal that says what a long run is doing. A thread of its own draws it, since parsing one large file
 * keeps this one busy for seconds.
 */
export class Progress {
  readonly #state = new Int32Array(new SharedArrayBuffer(4));
  #thread: Worker | undefined;

  update(text: string): void {
    if (Atomics.load(this.#state, 0) === LINE.closed) return;
    if (!this.#thread) {
      const workerData: ProgressData = { state: this.#state, columns: process.stderr.columns || 80 };
      // A run that cannot show its progress is none the worse for it.
      this.#thread = new Worker(THREAD, { workerData, execArgv: [] }).on("error", () => {});
      this.#thread.unref();
    }
    this.#thread.postMessage(text);
  }

  /** Takes the line away for good, before anything else is printed. */
  close(): void {
    Atomics.wait(this.#state, 0, LINE.drawing, 1000);
    const last = Atomics.exchange(this.#state, 0, LINE.closed);
    if (last === LINE.drawn || last === LINE.drawing) process.stderr.write("\r\x1b[K");
  }
}
