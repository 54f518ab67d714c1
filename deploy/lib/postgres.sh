# The home's private PostgreSQL server.

# Views that run with the caller's rights came with this version.
readonly OLDEST_POSTGRES=15

# Sets postgres_bin to the newest server that has PostGIS, or to the version that made this home's data.
find_postgres() {
  local wanted='' bin version
  [[ ! -f $home/postgres/data/PG_VERSION ]] || wanted=$(<"$home/postgres/data/PG_VERSION")
  while read -r bin; do
    [[ -x $bin/postgres && -x $bin/pg_config ]] || continue
    version=$("$bin/pg_config" --version | grep -oE '[0-9]+' | sed -n 1p)
    if ((version >= OLDEST_POSTGRES && version == ${wanted:-$version})) &&
      [[ -f $("$bin/pg_config" --sharedir)/extension/postgis.control ]]; then
      postgres_bin=$bin
      return
    fi
  done < <(postgres_folders)
  return 1
}

postgres_folders() {
  if [[ -n ${QUADRAT_POSTGRES_BIN:-} ]]; then
    printf '%s\n' "$QUADRAT_POSTGRES_BIN"
  else
    printf '%s\n' /usr/lib/postgresql/*/bin /usr/pgsql-*/bin | sort --version-sort --reverse
    ! has_tool postgres || dirname "$(command -v postgres)"
  fi
}

provide_postgres() {
  find_postgres && return
  [[ -z ${QUADRAT_POSTGRES_BIN:-} ]] ||
    fail "QUADRAT_POSTGRES_BIN holds no PostgreSQL $OLDEST_POSTGRES or later with PostGIS that can open this home."
  # These two bring in whichever version the distribution carries.
  install_packages postgresql postgresql-postgis
  find_postgres || fail "Found no PostgreSQL $OLDEST_POSTGRES or later with PostGIS that can open this home." \
    "Set QUADRAT_POSTGRES_BIN to the folder of its programs."
}

# A caller may add server options beforehand.
postgres_options=()

start_postgres() {
  provide_postgres
  is_running postgres && return
  # PostgreSQL refuses to run as root.
  as_postgres=()
  ! is_root || as_postgres=(setpriv --reuid postgres --regid postgres --init-groups)
  [[ -d $home/postgres/data ]] || create_cluster
  choose_port postgres QUADRAT_DB_PORT
  local data
  data=$(realpath "$home/postgres/data")
  cat "$deploy/postgres/quadrat.conf" >"$data/quadrat.conf"
  chown --reference="$data" "$data/quadrat.conf"
  say "Starting PostgreSQL"
  start_daemon postgres "${as_postgres[@]}" "$postgres_bin/postgres" \
    -D "$data" -p "$(recall postgres-port)" "${postgres_options[@]}"
  await_daemon postgres PostgreSQL \
    "$postgres_bin/pg_isready" --quiet --host 127.0.0.1 --port "$(recall postgres-port)" --username postgres
}

# SIGINT is PostgreSQL's fast shutdown, which does not wait for clients to leave.
stop_postgres() { stop_daemon postgres INT; }

create_cluster() {
  [[ ! -L $home/postgres || -d $home/postgres ]] ||
    fail "This home's database belongs in $(readlink "$home/postgres"), which is gone."
  [[ -d $home/postgres ]] || create_cluster_folder
  local folder
  folder=$(realpath "$home/postgres")
  rm -rf "$folder/new"
  write_private "$folder/password" <<<"${secret[db-superuser]}"
  chown --reference="$folder" "$folder/password"
  logged postgres env --chdir=/ "${as_postgres[@]}" "$postgres_bin/initdb" --pgdata "$folder/new" \
    --username postgres --pwfile "$folder/password" --auth scram-sha-256 \
    --encoding UTF8 --locale C.UTF-8 --data-checksums || fail_with_log postgres "Could not create the database."
  rm "$folder/password"
  echo "include 'quadrat.conf'" >>"$folder/new/postgresql.conf"
  mv "$folder/new" "$folder/data"
}

create_cluster_folder() {
  if ! is_root; then
    mkdir -m 700 "$home/postgres"
    return
  fi
  chmod o+x "$home"
  if "${as_postgres[@]}" test -x "$home"; then
    mkdir -m 700 "$home/postgres"
  else
    ln -s "$(mktemp -d /var/lib/quadrat-postgres.XXXXXX)" "$home/postgres"
    say "The user postgres cannot enter $home, so the database is kept in $(readlink "$home/postgres")."
  fi
  chown postgres: "$home/postgres/"
}
