import { defineEnum, EnumError, nullable, optional, record } from "@enumkit/core";
import { decodeError, decodeText, positionsIn, quote } from "@enumkit/core/adapter";
import { jsonCodec } from "@enumkit/json";
import { visit } from "jsonc-parser";
import { SOURCE_KINDS } from "../../source-record.js";
import { columnId, type EnumLock, FIRST_LOCK_VERSION, LOCK_VERSION, liveNames } from "./enum-lock.js";

const flag = optional(Boolean);
const names = optional([String]);
const identity = { name: String, key: String, code: optional(Number) };
const place = { table: String, column: String, open: flag, unchecked: flag };
const form = { typeName: optional(String), array: flag, set: flag };
const member = {
  ...identity,
  aliases: names,
  deprecated: flag,
  invalid: flag,
  retiredNames: names,
  retiredCodes: optional([Number]),
  views: optional([{ style: String, name: optional(String), aliases: names, retiredNames: names }]),
};
const column = {
  ...place,
  enum: String,
  storage: String,
  ...form,
  view: optional(String),
  subset: names,
  storedAliases: names,
};
const held = {
  ...identity,
  stored: optional(String),
  storedAliases: names,
  formerly: optional(String),
  invalid: flag,
  excluded: flag,
  now: optional(nullable(String)),
};
const source = {
  kind: defineEnum("SourceKind", SOURCE_KINDS),
  wire: record(String, String),
  nameOrCode: flag,
  open: flag,
  flags: flag,
  sentinels: names,
  reservedNames: names,
  reservedCodes: optional([[Number]]),
};
const lockFile = {
  lockVersion: Number,
  enums: [
    {
      name: String,
      ignoreCase: flag,
      members: [member],
      retired: optional([member]),
      source: optional(source),
      places: names,
    },
  ],
  columns: optional([column]),
  migrated: optional([
    { enum: String, pending: flag, columns: [{ ...place, ...form, storage: optional(String) }], members: [held] },
  ]),
};

/**
 * Reads the text or the bytes of a lock file.
 * @example const lock = parseLock(readFileSync("enums.lock.json"));
 * @throws EnumError `lock_conflict`, `lock_too_new` or `lock_damaged`
 */
export function parseLock(source: string | Uint8Array): EnumLock {
  const text = unlessDamaged(() => decodeText(source));
  // Not the `m` flag, which also starts a line at a U+2028 inside a name.
  const marker = /(?<=^\ufeff?|[\r\n])(<{7}|={7}|>{7})/.exec(text);
  if (marker) {
    throw new EnumError(
      "lock_conflict",
      `The lock file has a merge conflict at line ${positionsIn(text)(marker.index).line}. ` +
        'Keep the lines of both sides, so that no name or code is forgotten, then run "enumkit lock".',
    );
  }
  // The version comes first: a newer file may have any fields.
  const { lockVersion } = unlessDamaged(() => jsonCodec({ lockVersion: Number }).decode(text));
  if (Number.isInteger(lockVersion) && lockVersion > LOCK_VERSION) {
    throw new EnumError(
      "lock_too_new",
      `The lock file has format version ${lockVersion}, and this release reads up to version ${LOCK_VERSION}. Upgrade @enumkit/cli.`,
    );
  }
  return unlessDamaged(() => {
    const lock = jsonCodec(lockFile, { strict: true }).decode(text);
    refuseRepeatedFields(text);
    return consistent(lock);
  });
}

/** A merge can leave two `retired` lists in one enum, and JSON would silently keep only the last. */
function refuseRepeatedFields(text: string): void {
  const objects: Set<string>[] = [];
  visit(text, {
    onObjectBegin: () => void objects.push(new Set()),
    onObjectEnd: () => void objects.pop(),
    onObjectProperty(field, offset) {
      if (objects.at(-1)?.has(field)) {
        const message = `One object has the field ${quote(field)} twice.`;
        throw decodeError([{ code: "invalid_value", message, path: [], input: field, ...positionsIn(text)(offset) }]);
      }
      objects.at(-1)?.add(field);
    },
  });
}

function unlessDamaged<T>(read: () => T): T {
  try {
    return read();
  } catch (cause) {
    const { message, issues } = cause as EnumError;
    const advice =
      "The lock file is damaged. Repair it or restore it from version control: a new one forgets the past.";
    throw new EnumError("lock_damaged", `${advice}\n${message}`, { cause, issues });
  }
}

/** Refuses what `enumkit lock` never writes, but a merge or an edit can leave. */
function consistent(lock: EnumLock): EnumLock {
  const refuse = (message: string): never => {
    throw decodeError([{ code: "invalid_value", message, path: [], input: lock }]);
  };
  const once = (owner: string, what: string, items: readonly unknown[]): void => {
    const seen = new Set<unknown>();
    for (const item of items) {
      if (item !== undefined && seen.has(item)) refuse(`${owner} has the ${what} ${quote(item)} twice.`);
      seen.add(item);
    }
  };
  if (![FIRST_LOCK_VERSION, LOCK_VERSION].includes(lock.lockVersion))
    refuse(`${lock.lockVersion} is not a format version.`);
  const { enums, columns = [], migrated = [] } = lock;
  once(
    "It",
    "enum",
    enums.map(({ name }) => name),
  );
  once('"columns"', "column", columns.map(columnId));
  once(
    '"migrated"',
    "column",
    migrated.flatMap((group) => group.columns.map(columnId)),
  );
  for (const { name, members } of [...enums, ...migrated.map((group) => ({ ...group, name: group.enum }))]) {
    const codes = members.map(({ code }) => code);
    once(quote(name), "name", members.flatMap(liveNames));
    once(
      quote(name),
      "key",
      members.map(({ key }) => key),
    );
    once(quote(name), "code", codes);
    const odd = codes.find((code) => code !== undefined && !Number.isSafeInteger(code));
    if (odd !== undefined) refuse(`${quote(name)} has the code ${odd}, which is not a safe integer.`);
  }
  return lock;
}
