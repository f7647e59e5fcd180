// Runs the entries of the commands' child processes, one request after another. See reuse-child-processes.ts.
import { createRequire } from "node:module";

const { cache } = createRequire(import.meta.url);
const { send } = process;
let count = 0;

async function serve({ entry, cwd, env, request }) {
  // Undoes what the last entry did to this process, and forgets the TypeScript modules that it loaded.
  for (const event of ["unhandledRejection", "uncaughtException", "disconnect"]) process.removeAllListeners(event);
  for (const path of Object.keys(cache)) if (/\.[cm]?tsx?$/.test(path)) delete cache[path];
  Object.assign(process, { send, env });
  process.chdir(cwd);
  // The query makes the entry run again, while its imports stay loaded.
  await import(`${entry}?${count++}`);
  process.emit("message", request);
  process.channel.ref();
  process.once("message", serve);
}

process.once("message", serve);
