import { readdirSync } from "node:fs";
import { join } from "node:path";
import { type Place, Report } from "../../report.js";
import { isGoSource } from "../find-inputs.js";
import { readText } from "../read-text.js";
import type { NamedType } from "./declarations.js";
import { directivesOf, toolOf } from "./directives/directive.js";
import { type GoPackage, toPackages } from "./go-package.js";
import { isWritingMethod } from "./methods/writers.js";
import type { GoFile } from "./syntax/go-file.js";
import { parseGo } from "./syntax/parse-go.js";

/** For a package of which only some files were given: finds where another of its files has a say in a type. */
export function unreadSiblings(
  pkg: GoPackage,
  isKnown: (path: string) => boolean,
): (type: NamedType, hasTool: boolean) => Place | undefined {
  let siblings: GoFile[] | undefined;
  let whole: GoPackage | undefined;
  return (type, hasTool) => {
    siblings ??= readSiblings(pkg, isKnown);
    if (!siblings.length) return undefined;
    whole ??= toPackages([...pkg.files, ...siblings])[0];
    const constant = whole?.constants
      .get(whole.declarations.types.get(type.name) ?? type)
      ?.find(({ place }) => !isKnown(place.file as string));
    const method = siblings
      .flatMap(({ functions }) => functions)
      .find((each) => each.receiver?.type === type.name && isWritingMethod(each) && !(hasTool && each.generated));
    const directive = siblings
      .flatMap(directivesOf)
      .find(
        (each) => !hasTool && toolOf(each, pkg.files) && each.args.some((arg) => arg.split(/[=,]/).includes(type.name)),
      );
    // An ENUM comment's constants are generated, and say nothing new.
    return ((pkg.constants.has(type) ? constant : undefined) ?? method ?? directive)?.place;
  };
}

/** A file that declares one of the same types again cannot be in the same build, and one that is broken is not ours to judge. */
function readSiblings(pkg: GoPackage, isKnown: (path: string) => boolean): GoFile[] {
  const ignored = new Report();
  return readdirSync(pkg.folder)
    .sort()
    .map((name) => join(pkg.folder, name))
    .filter((path) => isGoSource(path) && !isKnown(path))
    .flatMap((path) => {
      const text = readText(path, ignored);
      return (text !== undefined && parseGo(path, text, ignored)) || [];
    })
    .filter((file) => file.packageName === pkg.name)
    .filter((file) => !file.types.some(({ name }) => pkg.types.some((type) => type.name === name)));
}
