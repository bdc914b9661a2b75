name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # .ci/run installs Debian's packages, as root.
    container:
      image: node:20-bookworm
      options: --init
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - name: Trust the checkout, which belongs to the runner's user
        run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - name: Get Node 24, on which the libraries' tests run once more
        uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: echo "NODE_24_BINARY=$(command -v node)" >> "$GITHUB_ENV"
      - name: Go back to the oldest Node that is supported
        uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: bash .ci/run
