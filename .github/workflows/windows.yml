# This workflow has never been run: see docs/packaging.md.
name: Windows

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  msvc:
    runs-on: windows-2022
    timeout-minutes: 360 # the first run builds Qt
    env:
      VCPKG_DEFAULT_BINARY_CACHE: ${{ github.workspace }}/build-vcpkg-cache
    steps:
      - uses: actions/checkout@v4

      - name: Keep Visual Studio's environment for the later steps
        run: |
          $tools = & "${env:ProgramFiles(x86)}/Microsoft Visual Studio/Installer/vswhere.exe" -latest -property installationPath
          & "$tools/Common7/Tools/Launch-VsDevShell.ps1" -Arch amd64 -HostArch amd64 -SkipAutomaticLocation
          foreach ($name in 'PATH', 'INCLUDE', 'LIB', 'LIBPATH') {
            "$name=$([Environment]::GetEnvironmentVariable($name))" >> $env:GITHUB_ENV
          }
          "VCPKG_ROOT=$env:VCPKG_INSTALLATION_ROOT" >> $env:GITHUB_ENV
          New-Item -ItemType Directory -Force $env:VCPKG_DEFAULT_BINARY_CACHE

      - uses: actions/cache/restore@v4
        with:
          path: build-vcpkg-cache
          key: vcpkg-${{ github.run_id }}
          restore-keys: vcpkg-

      - name: Configure, and build the libraries
        run: cmake --preset windows
        timeout-minutes: 320 # leaves time to save what it has built

      # At once, so that a failure below does not cost the build of Qt.
      - uses: actions/cache/save@v4
        if: always()
        with:
          path: build-vcpkg-cache
          key: vcpkg-${{ github.run_id }}

      - name: Build
        run: cmake --build build

      - name: Test
        run: ctest --test-dir build --parallel 2 --output-on-failure --no-tests=error
        env:
          QT_PLUGIN_PATH: ${{ github.workspace }}/build/vcpkg_installed/x64-windows-release/Qt6/plugins
          QT_QPA_FONTDIR: C:/Windows/Fonts # the offscreen platform finds none by itself

      - name: Make the installer
        run: |
          choco install nsis --no-progress -y
          cpack --config build/CPackConfig.cmake

      - uses: actions/upload-artifact@v4
        with:
          name: pesca-windows
          path: |
            build/packages/*.exe
            build/packages/*.zip
          if-no-files-found: error
