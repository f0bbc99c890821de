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
  core-js: false
  esbuild: false
  sharp: false

# The bundles for Lambda need its native libraries, whatever machine builds them.
supportedArchitectures:
  os: [current, linux]
  cpu: [current, x64]
  libc: [current, glibc]

verifyDepsBeforeRun: false
updateNotifier: false
