#!/usr/bin/env bash
# Installs the package outside the checkout as a user would, but without a compiler. Then it opens the sample shop, and
# runs the read-only browser tests against a shop with one imported product.
# Without an argument it checks the tarball of the checkout's build. `git` checks an install of the last commit by URL.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
dir=$(mktemp -d)
trap '[ -z "${shop-}" ] || kill "$shop"; rm -rf "$dir"' EXIT
cd "$dir"

if [ "${1-}" = git ]; then
  package="git+file://$root"
else
  package="./$(npm pack --silent --ignore-scripts "$root")"
fi

# On Node 20, SQLite's install script downloads a binary. The checkout's own stands in for it, so no network is needed.
sqlite=$root/node_modules/better-sqlite3
if [[ $(node --version) == v20.* && -f $sqlite/build/Release/better_sqlite3.node ]]; then
  name=$(node -p "\`better-sqlite3-v\${require('$sqlite/package.json').version}-node-v\${process.versions.modules}\`")
  tar -czf "$name-$(node -p 'process.platform + "-" + process.arch').tar.gz" -C "$sqlite" build/Release/better_sqlite3.node
fi
echo '{ "private": true, "allowScripts": { "better-sqlite3": true } }' > package.json
CC=false CXX=false npm_config_better_sqlite3_local_prebuilds=$dir npm install --no-audit --no-fund "$package"

url=http://127.0.0.1:$(node -e "const s = net.createServer().listen(0, '127.0.0.1', () => {
  console.log(String(s.address().port))
  s.close()
})")
bodega=(env -i PATH="$PATH" HOST=127.0.0.1 PORT="${url##*:}" SITE_URL="$url")

# serve DATA_DIR COMMAND WORDS: starts a shop, and waits until its log has these words.
serve() {
  "${bodega[@]}" DATA_DIR="$1" node_modules/.bin/bodega "$2" > "$1.log" 2>&1 &
  shop=$!
  for _ in $(seq 600); do
    if grep -q "$3" "$1.log"; then return; fi
    sleep 0.1
  done
  cat "$1.log"
  exit 1
}

serve samples demo 'shop is open at'
node --input-type=module - "$url" <<'CHECK'
import assert from 'node:assert'
assert.match(await (await fetch(`${process.argv[2]}/products/morning-mug`)).text(), /\$28\.00.*sample reviews/s)
CHECK
kill "$shop"
wait "$shop"

serve own start 'Listening on'
printf 'Title,Price\nPacked teapot,24.50\n' > products.csv
"${bodega[@]}" DATA_DIR=own node_modules/.bin/bodega import products.csv
cd "$root"
BASE_URL=$url npm exec --no -- playwright test
