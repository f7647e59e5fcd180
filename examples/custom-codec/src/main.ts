import { defineEnum, setOf } from "@enumkit/core";
import { tomlCodec } from "./toml-codec.js";

const LogLevel = defineEnum("LogLevel", ["debug", "info", { name: "warn", aliases: ["warning"] }]);
const Output = defineEnum("Output", ["console", "file"]);
const config = tomlCodec({ log: { level: LogLevel, outputs: setOf(Output) } });

const { log } = config.decode('[log]\nlevel = "WARNING"\noutputs = ["console"]');
console.log(config.encode({ log: { ...log, outputs: log.outputs.with(Output.File) } }));

const typo = config.safeDecode('[log]\nlevel = "degub"\noutputs = []');
if (!typo.ok) console.log(typo.error.message);
