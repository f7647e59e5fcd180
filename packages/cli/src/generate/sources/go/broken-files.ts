import { dirname } from "node:path";
import type { Report } from "../../report.js";
import { readLoosely } from "../read-text.js";
import type { NamedType } from "./declarations.js";
import type { GoPackage } from "./go-package.js";
import { type Mention, mentions, mentionsOf } from "./mentions.js";

/** A Go file that does not parse. All that is known of it comes from its text. */
export class BrokenFile {
  readonly path: string;
  /** Says what is wrong with it. */
  readonly faults: Report;
  readonly #text: string;
  readonly #packageName: string | undefined;

  constructor(path: string, faults: Report) {
    this.path = path;
    this.faults = faults;
    this.#text = readLoosely(path) ?? "";
    this.#packageName = /^package +([\p{L}\p{N}_]+)\s*(?:$|;|\/[/*])/mu.exec(this.#text)?.[1];
  }

  /** Whether it has a type of integers or strings, and a constant of that type. */
  get declaresEnum(): boolean {
    const types = this.#text.matchAll(
      /^(?:type|\t) *([\p{L}\p{N}_]+) +(?:string|u?int\d*|byte|rune)\s*(?:$|\/[/*])/gmu,
    );
    return !!this.#packageName && [...types].some(([, name = ""]) => this.#hasConstantOf(name));
  }

  /** Whether it may add a constant or a marshaler to the type, or hold what one of its constants is computed from. */
  hasSayIn(type: NamedType, pkg: GoPackage): boolean {
    if (dirname(this.path) !== pkg.folder)
      return !!this.#packageName && this.#hasConstantOf(`${pkg.name}.${type.name}`);
    if (this.#packageName !== pkg.name) return false;
    const hasWriter = mentionsOf(type.name, this.#text).some(
      ({ before, after }) => /^func *\([^)]*$/.test(before) && /^[^)]*\) *(?:String|Marshal\w+|Value)\(/.test(after),
    );
    const missing = pkg.constants
      .get(type)
      ?.flatMap(({ evaluated }) => (evaluated instanceof Error ? evaluated.message : []));
    return (
      this.#hasConstantOf(type.name) ||
      hasWriter ||
      !!missing?.some((reason) => mentions(this.#text, /^"([\p{L}\p{N}_]+)"/u.exec(reason)?.[1] ?? ""))
    );
  }

  /** As in `A T = 1` or `A = T(1)`. */
  #hasConstantOf(type: string): boolean {
    const isConstant = ({ before, after }: Mention): boolean =>
      (/\S +$/.test(before) && /^ *=/.test(after)) || (/[^:=!]= *$/.test(before) && after.startsWith("("));
    return /\bconst\b/.test(this.#text) && mentionsOf(type, this.#text).some(isConstant);
  }
}
