export { checkLimit } from "./codec/check-limit.js";
export { codeCodec } from "./codec/code-codec.js";
export type { Codec, FileDecoder, Result } from "./codec/codec.js";
export { decodeText, isBytes, type SizeLimit } from "./codec/decode-text.js";
export { type CodecDefinition, defineCodec } from "./codec/define-codec.js";
export { nameCodec } from "./codec/name-codec.js";
export { type NameOptions, nameReader } from "./codec/name-reader.js";
export type { MemberAt, MemberPath } from "./edit/member-path.js";
export { decodeError, describeIssues, formatPath } from "./errors/describe-issues.js";
export { DecodeError, EnumError, type EnumErrorOptions } from "./errors/enum-error.js";
export type { ErrorCode } from "./errors/error-code.js";
export { findCause, hasCause } from "./errors/find-cause.js";
export { formatError } from "./errors/format-error.js";
export type { Issue, Path, Position } from "./errors/issue.js";
export { messageOf } from "./errors/message-of.js";
export { positionsIn } from "./errors/positions.js";
export { printable, quote } from "./errors/quote.js";
export { suggest } from "./errors/suggest.js";
export { type Choice, type ChoicesOptions, choices, type Labels } from "./functions/choices.js";
export { compare } from "./functions/compare.js";
export { type EnumMap, enumMap } from "./functions/enum-map.js";
export { type EnumSet, enumSet } from "./functions/enum-set.js";
export { isTag } from "./functions/is-tag.js";
export { lookup } from "./functions/lookup.js";
export { type Handlers, match } from "./functions/match.js";
export { matchOn, type TagHandlers } from "./functions/match-on.js";
export type { NarrowByTag } from "./functions/narrow-by-tag.js";
export { atLeast, indexOf, next, previous } from "./functions/order.js";
export { type EnumObject, toObject } from "./functions/to-object.js";
export { type CaseStyle, changeCase } from "./model/change-case.js";
export {
  type Brand,
  type DefinedEnum,
  type DefineEnumOptions,
  defineEnum,
  type EnumOptions,
  type Member,
} from "./model/define-enum.js";
export type { Entry, EntryFrom, EntryInput, RetypedEntry, Value } from "./model/entry.js";
export type {
  AnyEnum,
  EntryOf,
  Enum,
  EnumInfo,
  EnumWithConstants,
  KnownOf,
  MemberOf,
  UnknownOf,
} from "./model/enum.js";
export { enumInfo, isEnum } from "./model/enum-info.js";
export { type ExtendedEnum, extend } from "./model/extend.js";
export { type FromEnumOptions, fromEnum, type SourceMembers, type WrappedEnum } from "./model/from-enum.js";
export { type KeyOf, keyOf } from "./model/key-of.js";
export type { NominalEnum } from "./model/nominal-enum.js";
export type { StandardProps, StandardSchema } from "./model/standard-schema.js";
export type { Encodable } from "./shape/encodable.js";
export type { JsonSchema } from "./shape/kind.js";
export { anything } from "./shape/kinds/anything.js";
export { byCode } from "./shape/kinds/by-code.js";
export { either } from "./shape/kinds/either.js";
export { lazy } from "./shape/kinds/lazy.js";
export { type NameOrCodeOptions, nameOrCode } from "./shape/kinds/name-or-code.js";
export { nullable } from "./shape/kinds/nullable.js";
export { optional } from "./shape/kinds/optional.js";
export { record } from "./shape/kinds/record.js";
export { renamed } from "./shape/kinds/renamed.js";
export { setOf } from "./shape/kinds/set-of.js";
export { tagged } from "./shape/kinds/tagged.js";
export { withRest } from "./shape/kinds/with-rest.js";
export type {
  AnythingShape,
  CodeShape,
  EitherShape,
  EnumRecord,
  Infer,
  LazyShape,
  NameOrCodeShape,
  NullableShape,
  OptionalShape,
  RecordShape,
  RenamedShape,
  RestShape,
  SetShape,
  Shape,
  TaggedShape,
} from "./shape/shape.js";
export type { ShapeNode } from "./shape/shape-node.js";
export {
  type Deprecation,
  type Locator,
  type ShapeOptions,
  type ShapeWalker,
  shapeWalker,
  type WalkerOptions,
} from "./shape/shape-walker.js";
export { type JsonSchemaOptions, toJsonSchema } from "./shape/to-json-schema.js";
export { type ExcludedEnum, exclude } from "./views/exclude.js";
export { isKnown, type OpenEnum, open, type UnknownName } from "./views/open.js";
export { type SubsetEnum, subset } from "./views/subset.js";
export { type CasedEnum, withCase } from "./views/with-case.js";
