#!/bin/sh
# Builds the launcher into the folder $1.
set -eu
cc -O2 -Wall -o "$1/launcher" "$(dirname "$0")/launcher.c"
