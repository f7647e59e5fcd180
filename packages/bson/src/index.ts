export { type BsonCodec, type BsonOptions, bsonCodec } from "./bson-codec.js";
export { type BsonClass, bsonValue } from "./bson-value.js";
export { type DocumentCodec, documentCodec, type StoredDocument } from "./document-codec.js";
