export type { YamlOptions } from "./options.js";
export { type YamlCodec, yamlCodec } from "./yaml-codec.js";
