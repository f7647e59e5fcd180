export type { NormalizeOptions } from "./edit/normalize.js";
export type { SetOptions } from "./edit/set.js";
export type { UpdateOptions } from "./edit/update.js";
export type { MemberAt, YamlPath } from "./edit/yaml-path.js";
export type { YamlOptions } from "./options.js";
export { type YamlCodec, yamlCodec } from "./yaml-codec.js";
export { YamlTag } from "./yaml-tag.js";
