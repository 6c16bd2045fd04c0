# Real Windows and macOS, and wheels. Nothing in the manual rests on this workflow.
name: platforms

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  library:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/checkout@v4
        with:
          repository: google/googletest
          ref: v1.15.2
          path: build-googletest
      - name: Build
        run: |
          cmake -S . -B build -DHALFULP_TOOLS=OFF -DHALFULP_TESTS=ON -DHALFULP_GOOGLETEST_DIR="$GITHUB_WORKSPACE/build-googletest"
          cmake --build build --config Release --parallel 3
      - name: Test
        run: |
          ctest --test-dir build --build-config Release --output-on-failure --no-tests=error
          cmake --install build --config Release --prefix installed
          installed/bin/halfulp-selfcheck --chunks 1

  wheels:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 180
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: python -m pip install "cibuildwheel~=3.0"
      - run: python -m cibuildwheel --output-dir wheels
      - uses: actions/upload-artifact@v4
        with:
          name: wheels-${{ matrix.os }}
          path: wheels/*.whl
