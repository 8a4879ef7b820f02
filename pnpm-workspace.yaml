packages:
  - packages/*
  - apps/*
  - tests
  - tests/*
  - bench

onlyBuiltDependencies:
  - esbuild
