import type { Decoder } from "./json-text.js";

export type Row = Record<string, unknown>;

/** A key of a result's rows, and how its values are decoded. */
export interface Step {
  readonly key: string;
  readonly decoder: Decoder;
}

type Loop = (rows: readonly Row[], steps: readonly Step[]) => void;

/** Below this, making a loop and warming it up costs more than it saves. */
const MANY_ROWS = 5000;

/** Cleared where code cannot be made from text, as under a Content Security Policy. */
let canCompile = true;

/** The compiled loops by their code, since a new one would have to be optimised anew. */
const loops = new Map<string, Loop>();
const MOST_LOOPS = 100;

/** Decodes rows in place. */
export function decodeRows(rows: readonly Row[], steps: readonly Step[]): void {
  const loop = (rows.length >= MANY_ROWS && canCompile && compiledLoop(steps)) || generalLoop;
  loop(rows, steps);
}

const generalLoop: Loop = (rows, steps) => {
  for (const row of rows) {
    for (const { key, decoder } of steps) {
      const stored = row[key];
      const value = decoder.decode(stored);
      if (value !== stored) row[key] = value;
    }
  }
};

/** The same loop with its keys written out, so that the engine need not look each one up in each row. */
function compiledLoop(steps: readonly Step[]): Loop | undefined {
  const decoders = steps.map((_, index) => `const decode${index} = steps[${index}].decoder.decode;`);
  const fields = steps.map(({ key }, index) => {
    const field = `row[${JSON.stringify(key)}]`;
    return `${field} = decode${index}(${field});`;
  });
  const body = `"use strict"; ${decoders.join("")} for (let i = 0; i < rows.length; i++) { const row = rows[i]; ${fields.join("")} }`;
  try {
    const loop = loops.get(body) ?? (new Function("rows", "steps", body) as Loop);
    if (loops.size >= MOST_LOOPS) loops.clear();
    loops.set(body, loop);
    return loop;
  } catch {
    canCompile = false;
    return undefined;
  }
}
