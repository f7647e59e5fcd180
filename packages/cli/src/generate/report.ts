import type { Path, Position } from "@enumkit/core";
import { printable } from "@enumkit/core/adapter";
import { groupBy } from "../group-by.js";

/** Where something was declared. The position is found only when a finding is printed. */
export interface Place {
  /** An absolute path. Absent for what was given on the command line. */
  readonly file?: string;
  position?(): Position | undefined;
  /** In place of `position`, for a value of a JSON or YAML document. One search finds all of a document's values. */
  readonly value?: { readonly path: Path; readonly locate: Locate };
}

export type Locate = (paths: readonly Path[]) => (Position | undefined)[];

export interface Finding {
  readonly severity: "warning" | "error";
  readonly code: string;
  readonly place: Place;
  readonly message: string;
  /** Another place that has a part in it, such as the first of two declarations. */
  readonly related?: Place;
}

export interface ReportOptions {
  /** A guessed name is an error. */
  readonly strict?: boolean;
  /** Every warning is listed. */
  readonly verbose?: boolean;
}

const GUESSES = ["guessed_names", "unknown_names"];
/** How many findings of one code are listed. */
const MOST_LINES = { warning: 5, error: 200 };

/** What a run has to say about its input. One error is enough for nothing to be written. */
export class Report {
  readonly findings: Finding[] = [];
  readonly #options: ReportOptions;
  #failed = false;

  constructor(options: ReportOptions = {}) {
    this.#options = options;
  }

  warn(place: Place, code: string, message: string, related?: Place): void {
    if (this.#options.strict && GUESSES.includes(code)) this.error(place, code, message, related);
    else this.findings.push({ severity: "warning", code, place, message, related });
  }

  error(place: Place, code: string, message: string, related?: Place): void {
    this.findings.push({ severity: "error", code, place, message, related });
    this.#failed = true;
  }

  add(other: Report): void {
    for (const { severity, place, code, message, related } of other.findings) {
      this[severity === "error" ? "error" : "warn"](place, code, message, related);
    }
  }

  get failed(): boolean {
    return this.#failed;
  }

  /** The warnings by code, the commonest first, with their counts. Then the errors. `showPath` spells a file as the user would. */
  lines(showPath: (file: string) => string): string[] {
    const ofSeverity = (severity: Finding["severity"]): Finding[] =>
      this.findings.filter((each) => each.severity === severity);
    const [warnings, errors] = [ofSeverity("warning"), ofSeverity("error")];
    const groups = [...groupBy(warnings, ({ code }) => code)].sort(([, a], [, b]) => b.length - a.length);
    const listed = (findings: readonly Finding[], severity: Finding["severity"], ending: string): string[] => {
      const lines = linesOf(this.#options.verbose ? findings : findings.slice(0, MOST_LINES[severity]), showPath);
      const rest = findings.length - lines.length;
      return rest ? [...lines, `… and ${rest} more ${severity}${rest === 1 ? "" : "s"}${ending}`] : lines;
    };
    const counts = groups.map(([code, { length }]) => `${length} ${code}`).join(", ");
    const isCut = !this.#options.verbose && groups.some(([, { length }]) => length > MOST_LINES.warning);
    return [
      ...groups.flatMap(([code, group]) => listed(group, "warning", ` [${code}]`)),
      ...(warnings.length > 1
        ? [`${warnings.length} warnings: ${counts}.${isCut ? " --verbose lists them all." : ""}`]
        : []),
      ...listed(errors, "error", ""),
    ];
  }
}

function linesOf(findings: readonly Finding[], showPath: (file: string) => string): string[] {
  const positions = positionsOf(findings.flatMap(({ place, related }) => (related ? [place, related] : [place])));
  const showPlace = (place: Place): string => {
    const at = positions.get(place);
    return place.file ? `${printable(showPath(place.file), 300)}${at ? `:${at.line}:${at.column}` : ""}` : "";
  };
  return findings.map(({ severity, place, message, code, related }) => {
    const where = showPlace(place) + (place.file && !positions.get(place) ? ":" : "");
    const also = related?.file && `See ${showPlace(related)}.`;
    const parts = [where, severity === "warning" && "warning:", printable(message, 1200), also, `[${code}]`];
    return parts.filter(Boolean).join(" ");
  });
}

function positionsOf(places: readonly Place[]): Map<Place, Position | undefined> {
  const positions = new Map<Place, Position | undefined>();
  for (const [locate, group] of groupBy(places, ({ value }) => value?.locate)) {
    const found = locate?.(group.map(({ value }) => value?.path ?? []));
    for (const [index, place] of group.entries()) positions.set(place, found ? found[index] : place.position?.());
  }
  return positions;
}
