import { randomUUID } from "node:crypto";
import { constants, type Stats } from "node:fs";
import { access, open, readlink, realpath, rename, rm, stat } from "node:fs/promises";
import { dirname, isAbsolute, join, sep } from "node:path";
import { hasCause } from "../errors/find-cause.js";

/** Replaces a file so that a reader, or a crash, sees either all of the old one or all of the new. */
export async function writeAtomically(path: string, bytes: Uint8Array): Promise<void> {
  const target = await followLinks(path);
  const old = await stat(target).catch(ifMissing);
  if (old && !old.isFile()) throw new Error("It is not a regular file.");
  // A rename asks only for the folder's permission, and would replace a read-only file.
  if (old) await access(target, constants.W_OK);

  const folder = await realpath(dirname(target));
  const temporary = join(folder, `.enumkit-${randomUUID()}.tmp`);
  try {
    await writeSynced(temporary, bytes, old);
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => {});
    throw error;
  }
  // Makes the rename itself survive a power cut, where a folder can be synced at all: Windows cannot.
  await syncFolder(folder).catch(() => {});
}

function ifMissing(error: unknown): undefined {
  if (!hasCause(error, "ENOENT")) throw error;
}

/** The file that `path` leads to, even when a link points at one that does not exist yet. */
async function followLinks(path: string): Promise<string> {
  const real = await realpath(path).catch(ifMissing);
  if (real !== undefined) return real;
  const link = await readlink(path).catch(ifMissing);
  // Not `join`, which would cancel a `..` against a folder that is itself a link.
  return link === undefined ? path : followLinks(isAbsolute(link) ? link : dirname(path) + sep + link);
}

async function writeSynced(path: string, bytes: Uint8Array, like: Stats | undefined): Promise<void> {
  // Private until it has the old file's owner and mode, so that a secret is never open to more readers.
  const file = await open(path, "wx", like ? 0o600 : 0o666);
  try {
    await file.writeFile(bytes);
    if (like) {
      // Only root may give a file away; others can still keep its group.
      await file.chown(like.uid, like.gid).catch(() => file.chown(-1, like.gid).catch(() => {}));
      await file.chmod(like.mode & 0o7777);
    }
    await file.sync();
  } finally {
    await file.close();
  }
}

async function syncFolder(path: string): Promise<void> {
  const folder = await open(path, "r");
  await folder.sync().finally(() => folder.close());
}
