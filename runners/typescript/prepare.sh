#!/bin/sh
# Fills the folder $1 with the compiler, the harness and the packages that solutions may import.
# $TSC is the compiler's folder, and $PACKAGES has a line "name folder" for each package.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
cp -R "$TSC" "$1/tsc"
mkdir -p "$1/node_modules/@types"
cp -R "$here/whetstone" "$1/node_modules"
cp "$here/globals.d.ts" "$1"
echo '{ "type": "module" }' > "$1/package.json"
echo "$PACKAGES" | while read -r name folder; do cp -R "$folder" "$1/node_modules/$name"; done
