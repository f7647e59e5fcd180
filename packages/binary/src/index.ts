export { type BinaryOptions, binaryCodec } from "./binary-codec.js";
export type { BytesCodec } from "./bytes-codec.js";
export { flagsCodec } from "./flags-codec.js";
export { type PackedCodec, type PackedOptions, packedCodec } from "./packed/packed-codec.js";
