import { defineEnum } from "@enumkit/core";

/** With codes written out, so that an integer column can store them. */
const coded = (...names: string[]): { name: string; code: number }[] => names.map((name, code) => ({ name, code }));

export const Status = defineEnum("Status", coded("creating", "active", "inactive", "deleting", "deleted", "failed"));
export const Restart = defineEnum("Restart", coded("no", "always", "on-failure", "unless-stopped"));
export const Zone = defineEnum("Zone", coded("gb1-a", "gb1-b", "us1-a"));

/** The record of the document rows: ten fields, three of them enums. */
export const Server = {
  id: String,
  name: String,
  hostname: String,
  status: Status,
  restart: Restart,
  zone: Zone,
  cores: Number,
  load: Number,
  locked: Boolean,
  owner: String,
} as const;

export function servers(count: number): Record<keyof typeof Server, unknown>[] {
  return Array.from({ length: count }, (_, index) => ({
    id: `srv-${index.toString(36)}`,
    name: `Server number ${index}`,
    hostname: `srv-${index}.example.com`,
    status: Status.names[index % Status.names.length],
    restart: Restart.names[index % Restart.names.length],
    zone: Zone.names[index % Zone.names.length],
    cores: 1 + (index % 16),
    load: (index % 997) / 100,
    locked: index % 5 === 0,
    owner: `acc-${index % 50}`,
  }));
}

/** The same text in one piece of memory, as one read from a file or a socket is. */
export function flat(text: string): string {
  return Buffer.from(text).toString();
}
