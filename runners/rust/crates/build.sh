#!/bin/sh
# Builds the crates into $CACHE, unless they are there, and prints their folder.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
export RUSTC="${RUSTC:-rustc}"
cargo=$("$RUSTC" --print sysroot)/bin/cargo
key=$({ "$RUSTC" --version; cat "$here/Cargo.toml" "$here/Cargo.lock"; } | sha256sum | cut -c1-12)
folder=$CACHE/rust-crates-$key

if [ ! -d "$folder" ]; then
  draft=$(mktemp -d "$CACHE/building-$$-XXXXXX")
  trap 'rm -rf "$draft"' EXIT
  cd "$draft"
  CARGO_HTTP_TIMEOUT=10 CARGO_NET_RETRY=1 "$cargo" build --quiet --locked \
    --manifest-path "$here/Cargo.toml" --target-dir target >&2
  mkdir crates
  for name in proc_macro2 quote syn unicode_ident; do
    cp "$(find target -name "lib$name-*.rlib")" "crates/lib$name.rlib"
  done
  # Another process may have got there first.
  mv -T crates "$folder" || [ -d "$folder" ]
fi
echo "$folder"
