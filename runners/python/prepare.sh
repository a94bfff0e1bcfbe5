#!/bin/sh
# Installs the harness into the folder $1, already compiled.
set -eu
cp "$(dirname "$0")"/*.py "$1"
"${PYTHON:-python3}" -I -m compileall -q --invalidation-mode unchecked-hash -d /runner "$1"
