packages:
  - packages/*
  - apps/*
  - tests
  - tests/*
  - bench

onlyBuiltDependencies:
  - esbuild

ignoredBuiltDependencies:
  - msgpackr-extract
