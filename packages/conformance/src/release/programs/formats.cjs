/** Takes one enum through every format that needs no server. `load` is the way to get a package. */
module.exports = async function formats(load) {
  const { defineEnum, optional, record, setOf } = await load("@enumkit/core");
  const { jsonCodec } = await load("@enumkit/json");
  const { textCodec } = await load("@enumkit/text");
  const { binaryCodec, packedCodec } = await load("@enumkit/binary");
  const { yamlCodec } = await load("@enumkit/yaml");

  const Restart = defineEnum("Restart", [
    { name: "no", code: 0 },
    { name: "always", code: 5, aliases: ["yes"] },
  ]);
  const Compose = { services: record(String, { restart: optional(Restart) }) };
  const [json, yaml, packed] = [jsonCodec(Compose), yamlCodec(Compose), packedCodec(Restart)];
  const text = "services:\n  web: { restart: yes } # keep\n";
  return {
    Restart,
    results: [
      json.encode(yaml.decode(text)),
      yaml.set(text, ["services", "web", "restart"], Restart.No),
      json.safeDecode('{"services":{"web":{"restart":"alway"}}}').error.message,
      json.safeDecode("{,}").error.code,
      textCodec([Restart]).encode([...textCodec(setOf(Restart)).decode("ALWAYS,no")]),
      [...binaryCodec(Restart).encode(Restart.No)],
      packed.decode(packed.encode([Restart.Always, Restart.No])),
    ],
  };
};
