import type { Issue } from "@enumkit/core";
import { applyPatches, editError, lineEnd, type Patch, planUpdate } from "@enumkit/core/adapter";
import { placesIn } from "../read/locate.js";
import type { Reader } from "../read/reader.js";
import { Stream } from "../read/stream.js";
import { ChangeWriter } from "./change-writer.js";
import { behindAlias, cannotEdit } from "./edit.js";
import { appendDocument } from "./replace-node.js";

/** The options of `update`. */
/** The text with the document at `root` changed so that it decodes to `value`. With no `root`, it has only comments. */
export function updateIn(reader: Reader, stream: Stream, root: number | undefined, value: unknown): string {
  const update = planUpdate(reader.walker, reader.slot, reader.read(stream, root), value);
  if (!update) return stream.text;

  const attempt = (quotesLines: boolean) => {
    const writer = new ChangeWriter(stream, quotesLines);
    const patches: Patch[] =
      root === undefined
        ? [appendDocument(writer.text, writer.text.node(update.change.value, reader.slot, []))]
        : writer.patches(root, update.change, reader.slot, []);
    const text = applyPatches(stream.text, patches);
    const issue = update.verify(() => {
      const after = new Stream(text, stream.options);
      if (after.roots.length !== Math.max(stream.roots.length, 1)) throw cannotEdit(stream, root ?? 0);
      return reader.read(after, root ?? after.roots[0]).decoded;
    });
    return { text, issue, writer, patches };
  };
  let result = attempt(false);
  // A new block scalar may have taken in the lines after it.
  if (result.issue) result = attempt(true);
  const { text, issue, writer, patches } = result;
  if (!issue) return text;

  const behind = writer.behindAliases.find(({ path }) =>
    path.every((step, depth) => step === (issue.path[depth] ?? step)),
  );
  if (behind) throw behindAlias(stream, behind.alias, behind.path);
  const [place] = root === undefined ? [] : placesIn(stream, root, reader.slot)([issue]);
  const position = place && { line: place.line, column: place.column, offset: place.offset };
  throw editError({
    ...issue,
    ...position,
    ...(issue.code === "edit_failed" && isShared(stream, patches) && SHARED),
  });
}

const SHARED: Partial<Issue> = {
  code: "shared_value",
  message: "An alias repeats what would change, so this would change too. Change both alike, or write it out here.",
};

/** Whether a patch touches a node that an alias repeats, or the end of its last line. */
function isShared({ text, aliases, spans }: Stream, patches: readonly Patch[]): boolean {
  return [...new Set(aliases.values())].some((target) => {
    const end = lineEnd(text, spans.ends[target] as number);
    return patches.some((patch) => patch.start <= end && patch.end >= (spans.indicators[target] as number));
  });
}
