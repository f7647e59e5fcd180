export { checkEnums } from "./check-enums.js";
export type { CheckEnumsOptions, EnumDrift } from "./enum-drift.js";
