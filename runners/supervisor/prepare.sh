#!/bin/sh
# Builds the supervisor into the folder $1.
set -eu
cd "$(dirname "$0")"
cc -O2 -Wall -o "$1/supervisor" ./*.c
