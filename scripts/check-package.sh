#!/usr/bin/env bash
# Installs the package outside the checkout as a user would, imports a file, and opens the sample shop.
# Without an argument it checks the tarball of `npm pack`. `git` checks an install of the last commit by its URL.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
dir=$(mktemp -d)
trap '[ -z "${shop-}" ] || kill "$shop"; rm -rf "$dir"' EXIT
cd "$dir"

if [ "${1-}" = git ]; then package="git+file://$root"; else package="./$(npm pack --silent "$root")"; fi
echo '{ "private": true, "allowScripts": { "better-sqlite3": true } }' > package.json
npm install --no-audit --no-fund "$package"

bodega=(env -i PATH="$PATH" PORT=0 node_modules/.bin/bodega)
"${bodega[@]}" demo > log 2>&1 &
shop=$!
for _ in $(seq 120); do
  url=$(sed -n 's/.*shop is open at //p' log)
  [ -z "$url" ] || break
  sleep 0.5
done
[ -n "$url" ] || { cat log; exit 1; }

printf 'Title,Price\nPacked teapot,24.50\n' > products.csv
"${bodega[@]}" import products.csv
node --input-type=module - "$url" <<'CHECK'
import assert from 'node:assert'
const page = await (await fetch(`${process.argv[2]}/products/packed-teapot`)).text()
assert.match(page, /\$24\.50/)
for (const [, path] of page.matchAll(/"(\/_nuxt\/[^"]+\.\w+)"/g)) {
  assert.equal((await fetch(process.argv[2] + path)).status, 200, path)
}
CHECK
echo "The installed package serves the shop."
