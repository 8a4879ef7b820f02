packages:
  - packages/*
  - apps/*
  - tests
  - bench

onlyBuiltDependencies:
  - esbuild
