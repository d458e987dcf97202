name: Build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  newer-jdks:
    strategy:
      fail-fast: false
      matrix:
        java: [21, 25]
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
          cache: maven
      - run: sudo apt-get update -qq && sudo apt-get install -y -qq libpangoft2-1.0-0 fontconfig fonts-dejavu-core
      - run: mvn --batch-mode --no-transfer-progress verify

  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - name: linux-x64
            os: ubuntu-24.04
            launcher: keyrate-explorer/bin/keyrate-explorer
          - name: windows-x64
            os: windows-2022 # It has WiX 3, which jpackage 17 needs.
            launcher: Keyrate Explorer/keyrate-explorer.exe
          - name: macos-arm64
            os: macos-15
            launcher: Keyrate Explorer.app/Contents/MacOS/Keyrate Explorer
          - name: macos-x64
            os: macos-15-intel
            launcher: Keyrate Explorer.app/Contents/MacOS/Keyrate Explorer
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Test, and try the installed package
        if: runner.os == 'Linux'
        run: .ci/run
      - name: Test
        if: runner.os != 'Linux'
        run: mvn --batch-mode --no-transfer-progress verify
      - name: Build the installer
        run: mvn --batch-mode --no-transfer-progress -Pinstaller package -Dmaven.test.skip
      - name: Smoke-test the image
        env:
          PROGRAM: target/packaging/image/${{ matrix.launcher }}
        run: |
          "$PROGRAM" --version
          "$PROGRAM" rate --n 1e6 --certificate target/proof.json
          "$PROGRAM" verify target/proof.json
          "$PROGRAM" reproduce --out target/figures
          test -s target/figures/fig9.png
          "$PROGRAM" figure distance --out target/distance.pdf
      - name: Name the installer by its system
        if: runner.os != 'Linux'
        working-directory: target/installer
        run: for file in Keyrate*; do mv "$file" "keyrate-explorer-$(basename "${file%.*}" | cut -d- -f2)-${{ matrix.name }}.${file##*.}"; done
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.name }}
          path: target/installer/*
          if-no-files-found: error

  release:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: [build, newer-jdks]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          merge-multiple: true
      - name: Attach the installers to the release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          gh release view "$GITHUB_REF_NAME" >/dev/null 2>&1 || gh release create "$GITHUB_REF_NAME" --generate-notes
          gh release upload "$GITHUB_REF_NAME" --clobber ./*
