import { type Path, type Position, printable } from "@enumkit/core";
import { groupBy } from "./group-by.js";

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

/** What a run has to say about its input. One error is enough for nothing to be written. */
export class Report {
  readonly findings: Finding[] = [];

  warn(place: Place, code: string, message: string, related?: Place): void {
    this.findings.push({ severity: "warning", code, place, message, related });
  }

  error(place: Place, code: string, message: string, related?: Place): void {
    this.findings.push({ severity: "error", code, place, message, related });
  }

  add(other: Report): void {
    for (const finding of other.findings) this.findings.push(finding);
  }

  get failed(): boolean {
    return this.findings.some(({ severity }) => severity === "error");
  }

  /** A line for each finding, errors last. `showPath` spells a file as the user would. */
  lines(showPath: (file: string) => string): string[] {
    return (["warning", "error"] as const).flatMap((severity) => {
      const findings = this.findings.filter((finding) => finding.severity === severity);
      const shown = findings.slice(0, MOST_LINES);
      const positions = positionsOf(shown.flatMap(({ place, related }) => (related ? [place, related] : [place])));
      const showPlace = (place: Place): string => {
        const at = positions.get(place);
        return place.file ? `${printable(showPath(place.file), 300)}${at ? `:${at.line}:${at.column}` : ""}` : "";
      };
      const lines = shown.map(({ place, message, code, related }) => {
        const where = showPlace(place) + (place.file && !positions.get(place) ? ":" : "");
        const also = related?.file && `See ${showPlace(related)}.`;
        const parts = [where, severity === "warning" && "warning:", printable(message, 1200), also, `[${code}]`];
        return parts.filter(Boolean).join(" ");
      });
      const rest = findings.length - lines.length;
      return rest ? [...lines, `… and ${rest} more ${severity}s`] : lines;
    });
  }
}

const MOST_LINES = 200;

function positionsOf(places: readonly Place[]): Map<Place, Position | undefined> {
  const positions = new Map<Place, Position | undefined>();
  for (const [locate, group] of groupBy(places, ({ value }) => value?.locate)) {
    const found = locate?.(group.map(({ value }) => value?.path ?? []));
    for (const [index, place] of group.entries()) positions.set(place, found ? found[index] : place.position?.());
  }
  return positions;
}
