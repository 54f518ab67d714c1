# The commands backup and restore. A backup is a gzipped tar of the home's databases, of the secrets inside them, and of
# the pictures that are in S3 storage.

readonly BACKUP_FORMAT='Quadrat backup 1'
# Database passwords are not among them: a restored home keeps its own.
readonly BACKED_UP_SECRETS='^(portal|oidc-client|keycloak-admin|demo-[a-z]+)='

command_backup() {
  (($# == 1)) || misuse backup "Name the file to write."
  require_private_database backup pg_dump
  home_exists || fail "There is no archive in $home yet. Make one with: $0 up"
  [[ ! -d $1 && -w $(dirname -- "$1") ]] || fail "Cannot write $1."
  open_home
  borrow_database
  use_scratch_folder
  local database
  for database in quadrat keycloak; do
    if ! lacks_database "$database"; then
      say "Copying the database $database"
      superuser_tool pg_dump --format custom --compress 0 --file "$scratch/$database.dump" "$database"
    fi
  done
  if has_pictures_in_bucket quadrat; then
    say "Copying the pictures from S3 storage"
    pictures_command quadrat save || fail "Could not copy the pictures, so no backup was written."
  fi
  [[ -f $scratch/keycloak.dump ]] || say "This home has no Keycloak of its own, so the backup holds no accounts."
  grep -E "$BACKED_UP_SECRETS" "$home/secrets" >"$scratch/secrets"
  echo "$BACKUP_FORMAT" >"$scratch/format"
  tar --create --gzip --directory "$scratch" --file "$scratch.tar.gz" .
  write_private "$1" <"$scratch.tar.gz"
  echo "Wrote $1. It holds private data and passwords."
}

command_restore() {
  local replace=false
  if [[ ${1:-} == --replace ]]; then
    replace=true
    shift
  fi
  (($# == 1)) || misuse restore "Name the backup."
  require_private_database restore pg_restore
  [[ -f $1 && -r $1 ]] || fail "Cannot read $1."
  gzip --test <"$1" 2>/dev/null || fail "$1 is cut short, damaged or no backup. Nothing was changed."
  [[ $(tar --extract --gzip --to-stdout ./format <"$1" 2>/dev/null) == "$BACKUP_FORMAT" ]] ||
    fail "$1 is no backup that this version reads. Nothing was changed."
  open_home
  borrow_database
  $replace || ! holds_data || fail "$home already holds data. Restore into a new home, or add --replace."
  use_scratch_folder
  tar --extract --gzip --no-same-owner --directory "$scratch" <"$1"

  # Both databases are restored under other names first, so that a failure leaves the home as it was.
  drop_database restored_quadrat
  provision_database restored_quadrat
  restore_database quadrat
  if has_pictures_in_bucket restored_quadrat; then
    say "Restoring the pictures"
    pictures_command restored_quadrat load || fail "Could not restore the pictures. Nothing was changed."
  fi
  if [[ -f $scratch/keycloak.dump ]]; then
    KC_DB_PASSWORD=${secret[db-keycloak]} superuser_sql --file "$deploy/postgres/keycloak.sql"
    drop_database restored_keycloak
    superuser_sql <<<'CREATE DATABASE restored_keycloak OWNER keycloak; REVOKE ALL ON DATABASE restored_keycloak FROM PUBLIC'
    restore_database keycloak
  fi
  locked take_over_restored
  echo "Restored $1. Start the portal with: $0 up"
}

# require_private_database COMMAND POSTGRES_TOOL
require_private_database() {
  [[ -z $given_database ]] || fail "$1 works on a home's own PostgreSQL. For an existing database, use $2."
}

superuser_tool() {
  PGPASSWORD=${secret[db-superuser]} "$postgres_bin/$1" \
    --host 127.0.0.1 --port "$(recall postgres-port)" --username postgres "${@:2}"
}

# Inside the home, which has room for the databases and which nobody else can read. Follows borrow_database.
use_scratch_folder() {
  scratch=$(mktemp -d "$home/run/backup.XXXXXX")
  trap 'rm -rf "$scratch" "$scratch.tar.gz"; locked return_database' EXIT
}

holds_data() {
  local query='SELECT EXISTS (TABLE project) OR EXISTS (TABLE taxon_all) OR EXISTS (TABLE quadrat.submission)'
  [[ $(superuser_sql --dbname quadrat --tuples-only --no-align --command "$query" 2>/dev/null) == t ]]
}

# False for a database from before there were pictures, too.
has_pictures_in_bucket() {
  local query='SELECT EXISTS (SELECT FROM quadrat.picture_file WHERE in_bucket)'
  [[ $(superuser_sql --dbname "$1" --tuples-only --no-align --command "$query" 2>/dev/null) == t ]]
}

# pictures_command DATABASE save|load
pictures_command() {
  require_java
  build_if_needed
  export_settings
  use_private_database "$1"
  run_application pictures "$2" "$scratch/pictures" >&2
}

restore_database() {
  say "Restoring the database $1"
  superuser_tool pg_restore --single-transaction --dbname "restored_$1" "$scratch/$1.dump" ||
    fail "Could not restore the database $1. Nothing was changed."
  superuser_sql --dbname "restored_$1" --command ANALYZE
}

take_over_restored() {
  stop_daemon portal
  stop_keycloak
  local database
  for database in quadrat keycloak; do
    if [[ -f $scratch/$database.dump ]]; then
      drop_database "$database"
      superuser_sql --command "ALTER DATABASE restored_$database RENAME TO $database"
    fi
  done
  if [[ -f $scratch/keycloak.dump ]]; then
    { grep -Ev "$BACKED_UP_SECRETS" "$home/secrets" && grep -E "$BACKED_UP_SECRETS" "$scratch/secrets"; } |
      write_private "$home/secrets"
    forget keycloak-unfinished
    forget realms-updated
  fi
  remember seeded
  remember lent
}
