/** What programs/formats.cjs must give, wherever it runs. */
export const FORMAT_RESULTS = [
  '{"services":{"web":{"restart":"always"}}}',
  "services:\n  web: { restart: no } # keep\n",
  '1:31 services.web.restart: "alway" is not a Restart. Did you mean "always"?',
  "syntax",
  "no, always",
  [0x6e, 0x6f],
  ["always", "no"],
];

/** What programs/libraries.cjs must give. */
export const LIBRARY_RESULTS = [
  '<r on="always"><off>no</off></r>',
  ["a".repeat(24), 5],
  { on: 5, off: 0 },
  ["no", "always"],
  "always",
  ["always"],
  ["services_on_enum"],
];
