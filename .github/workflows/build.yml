name: build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  # On Debian 12, whose packages ./dev installs. `dist` leaves the packages for the jobs below.
  linux:
    strategy:
      fail-fast: false
      matrix:
        command:
          - .ci/run
          - ./dev cross-test
          - ./dev dist
          - ./dev run && ./dev natives && bindings/spark/dev.sh test-oldest
    runs-on: ubuntu-latest
    container:
      image: debian:12
      # The sanitizers turn address randomisation off, which Docker's default profile forbids.
      options: --security-opt seccomp=unconfined
    timeout-minutes: 90
    steps:
      - name: Install what the actions need
        run: |
          apt-get update
          apt-get install -y --no-install-recommends bzip2 ca-certificates curl git libicu72 perl python3
          git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x
      - uses: mamba-org/setup-micromamba@v3
        with:
          micromamba-binary-path: /usr/local/bin/micromamba
          init-shell: none
      - run: ${{ matrix.command }}
      - if: matrix.command == './dev dist'
        uses: actions/upload-artifact@v7
        with:
          name: packages
          path: build/dist/

  # The C++ suites under each system's own compiler: Apple's Clang, and MSVC. Only Boost is
  # installed, so CMake downloads the other dependencies.
  cmake:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v7
      - if: runner.os == 'macOS'
        run: brew install boost
      - if: runner.os == 'Windows'
        run: |
          vcpkg install boost-test:x64-windows
          echo "CMAKE_PREFIX_PATH=$VCPKG_INSTALLATION_ROOT/installed/x64-windows" >>"$GITHUB_ENV"
      - run: cmake -B build -DGBFRS_WERROR=OFF
      - run: cmake --build build --config Release --parallel 3
      - run: ctest --test-dir build --build-config Release --output-on-failure --parallel 3
      - name: Run ./dev under the system's bash 3.2
        if: runner.os == 'macOS'
        run: /bin/bash dev run

  # The packages as users get them. R compiles its own: with Xcode on macOS, with Rtools on Windows.
  packages:
    needs: linux
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: macos-latest, rid: osx-arm64 }
          - { os: macos-15-intel, rid: osx-x64 }
          - { os: windows-latest, rid: win-x64 }
          - { os: ubuntu-24.04-arm, rid: linux-arm64 }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v7
      - uses: actions/download-artifact@v8
        with:
          name: packages
          path: build/dist
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x
      - uses: r-lib/actions/setup-r@v2
        with:
          use-public-rspm: true
      - run: Rscript -e 'install.packages(c("RcppEigen", "testthat"))'
      - uses: actions/setup-python@v6
        with:
          python-version: "3.13"
      - run: python -m pip install numpy
      - run: tests/install/use_packages.sh ${{ matrix.rid }}

  # A draft, which a person reads and publishes.
  release:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: [cmake, packages]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: packages
          path: dist
      - name: Check that the tag names the packages' version
        run: test -f "dist/gbfrs-${GITHUB_REF_NAME#v}.jar"
      - run: gh release create "$GITHUB_REF_NAME" dist/* --draft --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: ${{ github.token }}
