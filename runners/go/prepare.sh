#!/bin/sh
# Fills the folder $1 with the compiler, the linker, the standard library and the harness, all ready to link.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
out=$1
go=${GO:-go}
export GOCACHE="$CACHE/go-build" GOENV=off GOFLAGS= GOTOOLCHAIN=local GOWORK=off CGO_ENABLED=1

tools=$("$go" env GOTOOLDIR)
cp "$tools/compile" "$tools/link" "$out"

echo "Building Go's standard library for the race detector: a minute or two"
mkdir "$out/race"
cp -R "$here/whetstone" "$out/module"
chmod -R u+w "$out/module"
cd "$("$go" env GOROOT)/src/sync/atomic"
cat type.go > "$out/module/standin/atomic/type.go"
awk -f "$here/wrap-atomics.awk" $("$go" list -f '{{join .GoFiles " "}}' sync/atomic) > "$out/module/standin/atomic/functions.go"
cd "$out/module"
"$go" list -race -trimpath -export -f '{{if .Export}}{{.ImportPath}} {{.Export}}{{end}}' std ./... > "$out/exports"
while read -r package archive; do
  name="race/$(echo "$package" | tr / _).a"
  cp "$archive" "$out/$name"
  echo "packagefile $package=/runner/$name"
done < "$out/exports" > "$out/race.all"
cd "$out"
rm -r exports module

# What a solution may import: neither the harness nor the library's internals.
grep -Ev '^packagefile (whetstone[=/]|vendor/|([^=]*/)?internal[/=])' "$out/race.all" > "$out/race.public"
# The same with the stand-ins, which cannot be imported by their own names: that would slip past a rule.
{
  cat race.public
  grep '^packagefile whetstone/standin/' race.all
  for package in sync sync/atomic; do
    echo "importmap $package=whetstone/standin/${package#*/}"
    echo "importmap whetstone/standin/${package#*/}=unavailable"
  done
} > race.interleaved
{ echo "packagefile solution=solution.a"; cat "$out/race.all"; } > "$out/race.tests"
rm "$out/race.all"
