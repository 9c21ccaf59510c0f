#!/usr/bin/env bash
# Runs a command with TEST_DATABASE_URL set to a throwaway PostgreSQL on a free loopback port.
set -euo pipefail

find_bin() {
  local initdb
  initdb=$(find /usr/lib/postgresql -name initdb 2>/dev/null | sort -V | tail -n 1)
  initdb=${initdb:-$(command -v initdb)}
  [ -n "$initdb" ] && dirname "$initdb"
}

if ! bin=$(find_bin); then
  echo 'No PostgreSQL found. Installing the postgresql package.'
  sudo=$([ "$(id -u)" = 0 ] || echo sudo)
  $sudo apt-get update -qq
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq postgresql
  bin=$(find_bin)
fi

dir=$(mktemp -d)
as_owner=()
# PostgreSQL refuses to run as root.
if [ "$(id -u)" = 0 ]; then
  chown postgres "$dir"
  as_owner=(runuser -u postgres --)
fi
postgres() { (cd "$dir" && ${as_owner[@]+"${as_owner[@]}"} "$bin/$1" -D "$dir/data" "${@:2}" >/dev/null); }
trap 'postgres pg_ctl stop -m immediate; rm -rf "$dir"' EXIT

port=$(node -e "const s = net.createServer().listen(0, '127.0.0.1', () => {
  console.log(String(s.address().port))
  s.close()
})")
options="-p $port -k $dir -c listen_addresses=127.0.0.1 -c max_connections=200"
# The tests never cut the power, so nothing has to wait for the disk.
options+=" -c fsync=off -c full_page_writes=off"
postgres initdb --username=postgres --auth=trust --encoding=UTF8 --locale=C --no-sync
postgres pg_ctl start --wait -l "$dir/log" -o "$options"

# For the test that stops and starts the server.
export TEST_POSTGRES_CTL="cd '$dir' && ${as_owner[*]-} '$bin/pg_ctl' -D data -l log -o '$options' --wait"
TEST_DATABASE_URL="postgres://postgres@127.0.0.1:$port/postgres" "$@"
