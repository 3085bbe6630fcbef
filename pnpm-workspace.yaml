# apps/next is left out on purpose: only its own test installs Next.js.
packages:
  - packages/*
  - apps/docs
  - bench
  - tests
  - tests/react-18

# These ship their binaries as packages, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - core-js
  - esbuild
  - sharp
