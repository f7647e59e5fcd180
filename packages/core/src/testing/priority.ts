import { defineEnum } from "../index.js";

/** Its names, codes and declared order all sort differently. */
export const Priority = defineEnum("Priority", [
  { name: "unset", code: 0, invalid: true },
  { name: "low", code: 30, description: "Can wait", aliasKeys: ["Minor"] },
  { name: "high", code: 10, deprecated: "use urgent" },
  { name: "urgent", code: 20 },
]);
