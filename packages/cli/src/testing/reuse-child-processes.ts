import childProcess, { type ChildProcess } from "node:child_process";
import { EventEmitter } from "node:events";
import { syncBuiltinESMExports } from "node:module";
import { afterAll, beforeAll } from "vitest";
import { FULL_TESTS } from "./full-tests.js";

const { fork } = childProcess;
const HOST = new URL("child-host.js", import.meta.url);

/** Hosts that wait for a request. They end with this process. */
const idle: ChildProcess[] = [];

/**
 * Commands fork a process to load modules or to read a database, and its start is most of their cost. In the calling
 * file or `describe`, those requests go to a process that stays, except under FULL_TESTS.
 * It does not suit a module that exits, hangs or keeps running, or a JavaScript module that changes between commands.
 */
export function reuseChildProcesses(): void {
  if (FULL_TESTS) return;
  beforeAll(() => replaceFork(borrowHost as unknown as typeof fork));
  afterAll(() => replaceFork(fork));
}

function replaceFork(replacement: typeof fork): void {
  childProcess.fork = replacement;
  syncBuiltinESMExports();
}

/** The part of a `ChildProcess` that the commands use. */
function borrowHost(entry: URL, { cwd, execArgv }: { cwd: string; execArgv: string[] }) {
  const host = idle.pop() ?? fork(HOST, { execArgv, stdio: ["ignore", 2, 2, "ipc"] });
  const child = new EventEmitter();
  for (const event of ["message", "error", "close"]) host.on(event, (...args) => child.emit(event, ...args));
  return Object.assign(child, {
    send: (request: unknown) => host.send({ entry: entry.href, cwd, env: process.env, request }),
    kill(): void {
      for (const event of ["message", "error", "close"]) host.removeAllListeners(event);
      if (host.connected) idle.push(host);
    },
  });
}
