export type { Tag } from "./tag.js";
export { type ZodMiniEnumCodec, zodEnum, zodTag } from "./zod-mini-enum.js";
