# Databases and roles in the private server.

superuser_sql() {
  PGPASSWORD=${secret[db-superuser]} PGOPTIONS='-c client_min_messages=warning' \
    "$postgres_bin/psql" --no-psqlrc --quiet --set ON_ERROR_STOP=1 \
    --host 127.0.0.1 --port "$(recall postgres-port)" --username postgres --dbname postgres "$@"
}

# Exports the settings with which the application reaches the database of that name.
use_private_database() {
  QUADRAT_DB_URL=jdbc:postgresql://127.0.0.1:$(recall postgres-port)/$1
  export QUADRAT_DB_URL QUADRAT_DB_OWNER=quadrat_owner QUADRAT_DB_OWNER_PASSWORD=${secret[db-owner]} \
    QUADRAT_DB_PASSWORD=${secret[db-app]} QUADRAT_DB_PUBLIC_PASSWORD=${secret[db-public]}
}

provision_database() {
  use_private_database "$1"
  superuser_sql --set "database=$1" --file "$deploy/postgres/provision.sql"
  # Otherwise the public role could make temporary tables in the server's own databases.
  superuser_sql --command 'REVOKE ALL ON DATABASE postgres, template1 FROM PUBLIC'
}

lacks_database() {
  [[ $(superuser_sql --tuples-only --no-align --set "database=$1" \
    <<<"SELECT count(*) FROM pg_database WHERE datname = :'database'") == 0 ]]
}

drop_database() {
  superuser_sql --set "database=$1" <<<'DROP DATABASE IF EXISTS :"database" WITH (FORCE)'
}
