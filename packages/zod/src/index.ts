export type { Tag } from "./tag.js";
export { type ZodEnumCodec, zodEnum, zodTag } from "./zod-enum.js";
