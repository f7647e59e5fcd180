// Node pays for each file that it loads, so the ES modules ship as a file for each entry and one that they share.
export default {
  input: { index: "src/index.ts", adapter: "src/adapter.ts", "node/index": "src/node/index.ts" },
  external: /^node:/,
  output: {
    dir: "dist",
    codeSplitting: { groups: [{ name: "shared", minShareCount: 2 }] },
    chunkFileNames: "[name].js",
    sourcemap: true,
    minifyInternalExports: false,
    // Editors read the documentation from the declarations.
    comments: { jsdoc: false },
  },
};
