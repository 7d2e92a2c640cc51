#!/bin/sh
# Usage: make-vsix.sh PROGRAM OUTPUT. Packs the VS Code extension with the program for this platform.
set -eu
extension=$(dirname "$0")/../editors/vscode

system=$(node --print process.platform)
[ ! -e /etc/alpine-release ] || system=alpine
trap 'rm -rf "$extension/bin"' EXIT
mkdir -p "$extension/bin"
cp "$1" "$extension/bin/cronlint"
strip "$extension/bin/cronlint"
npm run --prefix "$extension" package -- --target "$system-$(node --print process.arch)" --out "$2"
