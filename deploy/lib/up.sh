# The commands up and down.

command_up() {
  local option empty=false detach=false
  for option; do
    case $option in
      --empty) empty=true ;;
      --detach) detach=true ;;
      *) misuse up "Unknown option '$option'." ;;
    esac
  done
  export QUADRAT_PORT=${QUADRAT_PORT:-8080} QUADRAT_HOST=${QUADRAT_HOST:-127.0.0.1}
  check_given_services
  is_running portal || require_free_port QUADRAT_PORT "$QUADRAT_PORT"
  require_java
  open_home
  provide_tool curl
  locked start_everything
  print_welcome
  if $detach; then
    trap - EXIT
    printf 'Stop it with: %s%q down\n' "${QUADRAT_HOME:+QUADRAT_HOME=${home@Q} }" "$0"
  else
    follow_portal
  fi
}

start_everything() {
  if is_running portal; then
    say "Quadrat was already running. To change its port, settings or code, run down first."
    detach=true
    start_services
    await_services
    return
  fi
  prepare_for_portal build_if_needed
  start_portal
}

# prepare_for_portal COMMAND...: starts the services, runs the command while they come up, and seeds a new home.
# From here on, the script stops everything when it ends.
prepare_for_portal() {
  trap 'trap "" INT TERM HUP; locked stop_everything' EXIT
  trap 'exit 130' INT
  trap 'exit 143' TERM HUP
  start_services
  "$@"
  await_services
  if [[ -n $given_database ]]; then remember given-database; else forget given-database; fi
  export_settings
  seed_once
}

start_services() {
  [[ -z $given_keycloak ]] || answers "${given_keycloak%/}/realms/quadrat" ||
    fail "No realm 'quadrat' answers at $given_keycloak. Check QUADRAT_OIDC_URL."
  forget lent
  [[ -n $given_database ]] || start_private_database
  if [[ -z $given_keycloak ]]; then
    start_postgres
    start_keycloak
  fi
}

await_services() { [[ -n $given_keycloak ]] || await_keycloak; }

# The demo goes only into a new archive, so that it neither returns after its removal nor joins real data.
seed_once() {
  remembers seeded && return
  if ! $empty && ! remembers used; then
    say "Loading the demo"
    logged demo run_application demo load || fail_with_log demo "Could not load the demo."
  elif [[ -z $given_keycloak ]]; then
    say "Enrolling the demo accounts"
    logged demo run_application demo accounts || fail_with_log demo "Could not enrol the demo accounts."
  fi
  remember seeded
}

# The portal runs from a copy, so that rebuilding the checkout cannot take its classes away.
# Its temporary files go with that copy, even those that a crash left.
start_portal() {
  say "Starting the portal"
  rm -rf "$home/portal"
  holding_build cp -R --reflink=auto "$built" "$home/portal"
  mkdir -m 700 "$home/portal/tmp"
  launch_portal java "-Djava.io.tmpdir=$home/portal/tmp" "${java_options[@]}" -jar "$home/portal/quarkus-run.jar" serve
  await_daemon portal "The portal" portal_is_ready
}

portal_is_ready() { answers "$(recall url)/q/health/ready"; }

# launch_portal COMMAND...
launch_portal() {
  require_free_port QUADRAT_PORT "$QUADRAT_PORT"
  case $QUADRAT_HOST in
    127.0.0.1 | 0.0.0.0) remember url "http://localhost:$QUADRAT_PORT" ;;
    *) remember url "http://$QUADRAT_HOST:$QUADRAT_PORT" ;;
  esac
  start_daemon portal "$@"
}

print_welcome() {
  printf '\nQuadrat is at %s\n\n' "$(recall url)"
  if [[ -z $given_keycloak ]]; then
    local account
    printf '  %-13s%s\n' Account Password
    for account in "${DEMO_ACCOUNTS[@]}"; do printf '  %-13s%s\n' "$account" "${secret[demo-$account]}"; done
    echo
  fi
  echo "Data and logs are in $home"
}

follow_portal() {
  echo "Press Ctrl-C to stop. The data stay."
  local ours
  ours=$(<"$home/run/portal.pid")
  tail --lines=0 --follow --pid="${ours% *}" "$home/logs/portal.log" &
  wait $! || true
  trap - EXIT
  locked stop_unless_stopped "$ours"
}

# After down the file is gone, or belongs to a later up.
stop_unless_stopped() {
  [[ -f $home/run/portal.pid && $(<"$home/run/portal.pid") == "$1" ]] || return 0
  stop_everything
  fail "The portal ended by itself. Its log is $home/logs/portal.log"
}

stop_everything() {
  stop_daemon portal
  stop_keycloak
  stop_postgres
  forget lent
}

command_down() {
  (($# == 0)) || misuse down "down takes no arguments."
  if home_exists; then
    open_home
    locked stop_everything
  fi
  echo "Nothing is running from $home"
}
