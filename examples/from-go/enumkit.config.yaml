# yaml-language-server: $schema=./node_modules/@enumkit/cli/config.schema.json
sources: [server]
out: src/generated
codecs: [json]
strict: true
