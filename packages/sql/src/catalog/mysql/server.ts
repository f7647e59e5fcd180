import type { Server } from "../session.js";

export function isMariaDb({ version }: Server): boolean {
  return version.includes("MariaDB");
}

/** MySQL before 8.0.16 parses a CHECK and throws it away. */
export function keepsChecks(server: Server): boolean {
  const [major = 0, minor = 0, patch = 0] = server.version.split(/\D/).map(Number);
  return isMariaDb(server) || major > 8 || (major === 8 && (minor > 0 || patch >= 16));
}
