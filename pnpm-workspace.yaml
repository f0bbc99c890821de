packages:
  - apps/*
  - packages/*
  - functions
  - infra
  - test

catalog:
  zod: ^4.6.7

allowBuilds:
  classic-level: false
  esbuild: false
  sharp: false

verifyDepsBeforeRun: false
updateNotifier: false
