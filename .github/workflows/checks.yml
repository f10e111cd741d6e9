name: Checks

on:
  push:
    branches: ["**"]
  pull_request:
  # The release calls this, and waits for it.
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
      # A newer clippy has new lints, so the checks keep to the oldest Rust that is supported.
      - name: Install the toolchain
        run: rustup toolchain install 1.95 --profile minimal --component rustfmt,clippy && rustup default 1.95
      - name: Check formatting, lints and tests
        run: bash .ci/run
