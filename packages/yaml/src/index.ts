export type { NormalizeOptions, SetOptions, UpdateOptions } from "./edit/edit-options.js";
export type { MemberAt, YamlPath } from "./edit/yaml-path.js";
export type { YamlOptions } from "./options.js";
export { type YamlCodec, yamlCodec } from "./yaml-codec.js";
export { YamlTag } from "./yaml-tag.js";
