export { decodeResponse } from "./decode-response.js";
export { type JsonCodec, jsonCodec } from "./json-codec.js";
export type { JsonOptions } from "./json-walker.js";
export { type JsoncCodec, type JsoncOptions, jsoncCodec } from "./jsonc/jsonc-codec.js";
export { type JsonLinesCodec, type JsonLinesOptions, jsonLinesCodec } from "./lines/json-lines-codec.js";
export { ResponseError, type ResponseLike } from "./response-error.js";
