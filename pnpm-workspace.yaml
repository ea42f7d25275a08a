packages:
  - packages/*
  - examples/*
  - tools
ignoredBuiltDependencies:
  - esbuild
patchedDependencies:
  fmin@0.0.4: patches/fmin@0.0.4.patch
