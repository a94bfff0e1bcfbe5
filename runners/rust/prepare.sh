#!/bin/sh
# Builds the harness into the folder $1.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
"${RUSTC:-rustc}" --edition 2021 --crate-type rlib --crate-name whetstone -C opt-level=1 -C prefer-dynamic \
  --remap-path-prefix "$here=/runner" -o "$1/libwhetstone.rlib" "$here/harness.rs"
# Programs link the standard library dynamically, which is much quicker.
cp "$("${RUSTC:-rustc}" --print target-libdir)"/libstd-*.so "$1"
