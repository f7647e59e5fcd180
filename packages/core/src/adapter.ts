export { checkLimit } from "./codec/check-limit.js";
export { codeCodec } from "./codec/code-codec.js";
export { DEFAULT_MAX_SIZE, decodeText, encodingOf, isBytes } from "./codec/decode-text.js";
export { type CodecDefinition, defineCodec } from "./codec/define-codec.js";
export { maskCodec } from "./codec/mask-codec.js";
export { nameCodec } from "./codec/name-codec.js";
export { type NameOptions, nameReader } from "./codec/name-reader.js";
export type { Change, ListChange, ObjectChange } from "./edit/change.js";
export { editError } from "./edit/edit-error.js";
export { applyPatches, leadOf, lineBreakAt, lineEnd, type Patch } from "./edit/patch.js";
export { planUpdate, type Update } from "./edit/plan-update.js";
export { sameData } from "./edit/same-data.js";
export { type Collection, type EntrySpan, spliceEntries } from "./edit/splice-entries.js";
export { type Target, toTarget } from "./edit/target.js";
export { asTyped } from "./errors/as-typed.js";
export { decodeError, describeIssues, formatPath } from "./errors/describe-issues.js";
export { messageOf } from "./errors/message-of.js";
export { positionsIn } from "./errors/positions.js";
export { printable, quote } from "./errors/quote.js";
export { suggest } from "./errors/suggest.js";
export { findUnwritable } from "./shape/find-unwritable.js";
export { marked, markOf } from "./shape/kinds/marked.js";
export { hasToJson } from "./shape/plain-data.js";
export type { ShapeNode } from "./shape/shape-node.js";
export {
  type Locator,
  type ShapeWalker,
  shapeWalker,
  uncompiledWalker,
  type WalkerOptions,
} from "./shape/shape-walker.js";
export { canonicalKey, chooseSlot, type Slot } from "./shape/slot.js";
export { slotOf } from "./shape/slot-of.js";
export { wholeNames } from "./views/whole-names.js";
