# This workflow has never been run: only the Linux bundle is tested, by .ci/run.
name: Bundle
on:
  workflow_dispatch:
  push:
    tags: ["v*"]
permissions:
  contents: read
jobs:
  bundle:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: python .ci/bundle dist
      - run: python .ci/check_bundle.py dist/Tandem
      # An archive keeps the links and the permission to run.
      - run: tar -czf Tandem.tar.gz -C dist Tandem
      - uses: actions/upload-artifact@v4
        with:
          name: Tandem-${{ matrix.os }}
          path: Tandem.tar.gz
