import { defineEnum, optional } from "@enumkit/core";
import { jsoncCodec } from "@enumkit/json";

export const Target = defineEnum("Target", ["es2020", "es2021", "es2022", "es2023", "es2024", "esnext"], {
  ignoreCase: true,
});

export const tsconfig = jsoncCodec({ compilerOptions: optional({ target: optional(Target) }, {}) });
