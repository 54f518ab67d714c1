# The commands that use a home: token, psql, and those of the application.

command_token() {
  (($# == 1)) || misuse token "Name one account."
  is_demo_account "$1" || misuse token "No demo account is called '$1'. Choose from: ${DEMO_ACCOUNTS[*]}."
  ! home_exists || open_home
  is_running keycloak || fail "The local Keycloak of $home is not running. Start it with: $0 up"
  demo_token "$1"
}

command_psql() {
  local public=false client=psql
  if [[ ${1:-} == --public ]]; then
    public=true
    shift
  fi
  check_given_services
  [[ -n $given_database ]] || home_exists || fail "There is no archive in $home yet. Make one with: $0 up"
  open_home
  borrow_database
  export_settings
  if find_postgres; then client=$postgres_bin/psql; else require_tool psql postgresql-client; fi
  if $public; then
    require_settings QUADRAT_DB_URL QUADRAT_DB_PUBLIC_PASSWORD
    export PGUSER=quadrat_public PGPASSWORD=$QUADRAT_DB_PUBLIC_PASSWORD
  else
    export PGUSER=$QUADRAT_DB_OWNER PGPASSWORD=$QUADRAT_DB_OWNER_PASSWORD
  fi
  export_address "$QUADRAT_DB_URL"
  "$client" "$@"
}

# Turns a JDBC URL into the variables that psql reads.
export_address() {
  [[ $1 =~ ^jdbc:postgresql://(\[([^]]+)\]|([^:/]+))(:([0-9]+))?/([^?]+) ]] ||
    fail "psql needs a QUADRAT_DB_URL with one host."
  export PGHOST=${BASH_REMATCH[2]}${BASH_REMATCH[3]} PGPORT=${BASH_REMATCH[5]:-5432} PGDATABASE=${BASH_REMATCH[6]}
  if [[ $1 =~ [?\&]sslmode=([^\&]+) ]]; then export PGSSLMODE=${BASH_REMATCH[1]}; fi
  if [[ $1 =~ [?\&]sslrootcert=([^\&]+) ]]; then export PGSSLROOTCERT=${BASH_REMATCH[1]}; fi
}

# For what the application answers without a database.
ask_application() {
  require_java
  build_if_needed
  run_application "$@"
}

application_command() {
  check_given_services
  require_java
  build_if_needed
  open_home
  borrow_database
  export_settings
  local status=0
  run_application "$@" || status=$?
  # Even an import that fails may have stored some of its datasets.
  [[ $1 != import* || " $* " == *" --dry-run "* ]] || remember used
  [[ $* != 'demo load' || $status != 0 ]] || remember used
  return "$status"
}
