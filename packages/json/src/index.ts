export { decodeResponse } from "./decode-response.js";
export { type JsonCodec, type JsonOptions, jsonCodec } from "./json-codec.js";
export { ResponseError, type ResponseLike } from "./response-error.js";
