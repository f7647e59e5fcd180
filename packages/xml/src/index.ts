export { attribute, chardata } from "./layout.js";
export { type XmlCodec, type XmlOptions, xmlCodec } from "./xml-codec.js";
