import { isAbsolute, relative, sep } from "node:path";

/** A path as the user would write it: relative where that is the shorter way to say it. */
export function pathFrom(cwd: string, path: string): string {
  const near = relative(cwd, path) || ".";
  return isAbsolute(near) || (near.startsWith(`..${sep}`) && near.length > path.length) ? path : near;
}
