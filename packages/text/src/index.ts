export type { FieldSource } from "./field-source.js";
export { type ReadFieldsOptions, readFields } from "./read-fields.js";
export { type TextCodec, type TextShape, textCodec } from "./text-codec.js";
export type { TextOptions } from "./text-options.js";
