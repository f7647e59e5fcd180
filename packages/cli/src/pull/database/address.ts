import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseEnv } from "node:util";
import { decodeText, quote } from "@enumkit/core/adapter";
import { usageError } from "../../command/usage-error.js";

/** Where a database is. A URL may hold a password, so no message shows one. */
export type Address =
  | { readonly kind: "postgres" | "mysql"; readonly url: string }
  | { readonly kind: "sqlite" | "module"; readonly path: string };

const SERVERS: Readonly<Record<string, "postgres" | "mysql">> = {
  postgres: "postgres",
  postgresql: "postgres",
  mysql: "mysql",
  mysql2: "mysql",
  mariadb: "mysql",
};

const FORMS = "postgres://…, mysql://… or the path of a SQLite file. For another driver, use --db FILE";

/** A path starts at `folder`. @throws EnumError `usage` */
export function addressOf(given: string, folder: string): Address {
  const url = given.trim();
  // One letter is a drive of Windows.
  const scheme = /^([a-z][a-z\d+]+):/i.exec(url)?.[1]?.toLowerCase();
  if (scheme === undefined || /^(file|sqlite3?)$/.test(scheme)) return { kind: "sqlite", path: pathIn(url, folder) };
  const kind = Object.hasOwn(SERVERS, scheme) ? SERVERS[scheme] : undefined;
  if (!kind) throw usageError(`The URL's scheme is ${quote(scheme)}. Give ${FORMS}.`);
  // A driver would take the rest of such a password for the host or the database, and name it in its error.
  const afterHost = url.replace(/^\w+:\/\/[^/?#]*/, "").replace(/[?&]\w+=[^&#]*/g, "");
  if (afterHost.includes("@")) {
    throw usageError("The URL cannot be read. In a password, write / as %2F, ? as %3F, # as %23 and @ as %40.");
  }
  return { kind, url };
}

function pathIn(url: string, folder: string): string {
  if (/^\s*\w[\w ]*=|:[^/\\]*@/.test(url)) throw usageError(`The URL is in a form that is not known. Give ${FORMS}.`);
  const [, path] = /^(?:file|sqlite3?):(?:\/\/)?([^?]*)/i.exec(url) ?? [];
  return resolve(folder, path === undefined ? url : decoded(path).replace(/^\/(?=[a-z]:)/i, ""));
}

/** `DATABASE_URL` of the environment, or else of the `.env` file in `folder`. */
export function databaseUrl(folder: string): string | undefined {
  if (process.env.DATABASE_URL) return process.env.DATABASE_URL;
  try {
    const text = decodeText(readFileSync(join(folder, ".env")), {}).replace(/^\ufeff/, "");
    return (parseEnv(text) as NodeJS.Dict<string>).DATABASE_URL || undefined;
  } catch {
    return undefined;
  }
}

/** A driver's or a module's words, less the passwords of these URLs and of any other that they quote. */
export function withoutPasswords(text: string, urls: readonly (string | undefined)[]): string {
  const passwords = urls.flatMap((url = "") => [
    /^\w+:\/\/[^:/?#]*:([^/?#]*)@/.exec(url)?.[1],
    /[?&]password=([^&#]*)/.exec(url)?.[1],
  ]);
  const spellings = passwords.flatMap((password) => (password ? [password, decoded(password)] : []));
  return spellings
    .sort((a, b) => b.length - a.length)
    .reduce((rest, password) => rest.replaceAll(password, "***"), text)
    .replace(/(\w:\/\/?[^\s:/]*:)\S*@/g, "$1***@");
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
