#!/usr/bin/env bash
# Runs a command with another major version of Node first on PATH: scripts/with-node.sh 24 COMMAND…
# It takes the running Node if that fits, then the folder in NODE_24_BIN, then nvm's, and last installs conda-forge's.
set -euo pipefail
version=$1
shift

if [[ $(node --version) == v$version.* ]]; then exec "$@"; fi

named=NODE_${version}_BIN
cached=${XDG_CACHE_HOME:-$HOME/.cache}/bodega/node-$version
for bin in "${!named-}" "${NVM_DIR:-$HOME/.nvm}"/versions/node/v"$version".*/bin "$cached/bin"; do
  if [ -n "$bin" ] && [ -x "$bin/node" ]; then PATH=$bin:$PATH exec "$@"; fi
done

if ! conda=$(command -v micromamba || command -v conda); then
  echo "This check needs Node $version. Install it with nvm, or put the folder of its node in $named." >&2
  exit 1
fi
"$conda" create --yes --quiet --prefix "$cached" --override-channels --channel conda-forge "nodejs=$version"
PATH=$cached/bin:$PATH exec "$@"
