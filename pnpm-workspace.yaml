packages:
  - packages/*
  - test

# Their binaries are in packages that are installed anyway, so their install scripts are not needed.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - "@photostructure/sqlite"
  - bun
  - esbuild
