#!/bin/sh
# Fills the folder $1 with the compiler, the harness and the packages that solutions may import.
# $TSC is the compiler's folder, and $PACKAGES and $LIBRARIES have a line "name folder" for each package.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
cp -R "$TSC" "$1/tsc"
mkdir -p "$1/node_modules/@types" "$1/node_modules/@jest"
cp -R "$here/jest-globals" "$1/node_modules/@jest/globals"
cp -R "$here/whetstone" "$1/node_modules"
cp "$here/globals.d.ts" "$1"
echo '{ "type": "module" }' > "$1/package.json"
echo "$PACKAGES" | while read -r name folder; do cp -R "$folder" "$1/node_modules/$name"; done

libraries="$1/libraries/node_modules"
mkdir -p "$libraries/@types"
cp -R "$here/whetstone-react" "$libraries"
echo "${LIBRARIES:-}" | while read -r name folder; do [ -z "$name" ] || cp -R "$folder" "$libraries/$name"; done
