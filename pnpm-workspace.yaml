packages:
  - packages/*
  - examples/*
  - test
  - tools
# Packages name each other by plain version, so that `npm pack` works as well as `pnpm pack`.
linkWorkspacePackages: true
saveWorkspaceProtocol: false
# Neither needs its install script.
ignoredBuiltDependencies:
  - esbuild
  - protobufjs
