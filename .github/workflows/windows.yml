name: Windows

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  package:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 180
    env:
      PESCA_WINDOWS_CACHE: /var/cache/pesca-windows
    steps:
      - uses: actions/checkout@v4

      - uses: actions/cache@v4
        with:
          path: /var/cache/pesca-windows
          key: windows-${{ hashFiles('packaging/windows/build-libraries', 'packaging/windows/toolchain.cmake', 'packaging/windows/math.def') }}

      - run: scripts/package-for-windows
      - run: scripts/try-under-wine
      - run: scripts/test-under-wine

      - uses: actions/upload-artifact@v4
        with:
          name: pesca-windows
          path: build-windows/packages/
          if-no-files-found: error
