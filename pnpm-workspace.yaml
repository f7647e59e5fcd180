packages:
  - packages/*
  - examples/*

verifyDepsBeforeRun: install
updateNotifier: false
shellEmulator: true

# Every dependency ships ready to run, so no install script is allowed.
allowBuilds:
  esbuild: false
  protobufjs: false
  tree-sitter-go: false
permissions:
  "@trpc/server":
    skills: false
  arktype:
    skills: false
