#!/bin/sh
# stand-in-images.sh [go|python|rust|node|docker]...
#
# Makes stand-ins for the official base images without an image registry: Debian from debootstrap, plus this
# host's toolchains. Use them with WHETSTONE_IMAGE_REGISTRY=localhost/stand-in. Needs root, Podman and debootstrap.
set -eu
prefix=localhost/stand-in
podman() { command podman --cgroup-manager cgroupfs --events-backend none "$@"; }
work=$(mktemp -d)
trap 'rm -rf --one-file-system "$work"' EXIT

base=$prefix/debian:bookworm-slim
if ! podman image exists $base; then
  echo "Making a Debian base image (once; about two minutes)" >&2
  debootstrap --variant=minbase --include=gcc,g++,make,libc6-dev,python3 bookworm "$work/root" > "$work/log" ||
    { tail "$work/log" >&2; exit 1; }
  rm -rf "$work"/root/var/cache/apt/archives/*.deb "$work"/root/usr/share/doc "$work"/root/usr/share/locale
  install -D -m 644 /etc/ssl/certs/ca-certificates.crt "$work/root/etc/ssl/certs/ca-certificates.crt"
  tar -C "$work/root" -c . | podman import --quiet --change 'ENV PATH=/usr/local/bin:/usr/bin:/usr/sbin:/bin' - $base > /dev/null
fi

# overlay TAG FOLDER PATH...: the base with these paths of FOLDER under /usr/local.
overlay() {
  tag=$prefix/$1 folder=$2
  shift 2
  podman image exists "$tag" && return
  container=$(podman create $base true)
  tar -C "$folder" -c "$@" | podman cp - "$container:/usr/local"
  podman commit --quiet --change 'ENV PATH=/usr/local/go/bin:/usr/local/bin:/usr/bin:/usr/sbin:/bin' \
    --change 'ENV NODE_EXTRA_CA_CERTS=/etc/ssl/certs/ca-certificates.crt' "$container" "$tag" > /dev/null
  podman rm "$container" > /dev/null
}

for name in "$@"; do
  case $name in
    python) podman tag $base $prefix/python:3.11-bookworm $prefix/python:3.11-slim-bookworm ;;
    go) overlay golang:1.26-bookworm "$(go env GOROOT)" --transform 's,^\.,go,' . ;;
    rust) overlay rust:1.95-slim-bookworm "$(rustc --print sysroot)" bin lib ;;
    node)
      overlay node:22-bookworm "$(node -p 'path.resolve(process.execPath, "../..")')" \
        bin/node bin/npm bin/npx include/node lib/node_modules/npm
      podman tag $prefix/node:22-bookworm $prefix/node:22-bookworm-slim
      ;;
    docker) overlay docker:28-cli "$(dirname "$(command -v docker)")" --dereference --transform 's,^,bin/,' docker ;;
    *) echo "There is no stand-in for $name." >&2; exit 2 ;;
  esac
done
