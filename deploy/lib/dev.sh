# The command dev: the portal run from the source, with Quarkus's live reload.

command_dev() {
  local debug=false empty=false
  if [[ ${1:-} == --debug ]]; then
    [[ ${2:-} =~ ^[0-9]+$ ]] || misuse dev "--debug needs a port number."
    debug=$2
    shift 2
  fi
  (($# == 0)) || misuse dev "Unknown option '$1'."
  require_checkout dev
  # Live reload shows source code and settings to whoever asks.
  export QUADRAT_PORT=${QUADRAT_PORT:-8080} QUADRAT_HOST=127.0.0.1
  check_given_services
  refuse_running_portal
  require_free_port QUADRAT_PORT "$QUADRAT_PORT"
  [[ $debug == false ]] || require_free_port --debug "$debug"
  require_java
  require_tool javac default-jdk-headless
  open_home
  provide_tool curl
  locked start_for_development
  print_welcome
  echo "Edit a template, a static file or a class, and refresh the page."
  follow_portal
}

refuse_running_portal() {
  has_ended portal || fail "The portal of $home is already running. Stop it with down, or set QUADRAT_HOME to another folder."
}

start_for_development() {
  # Again, because another script may have started it while this one waited for the lock.
  refuse_running_portal
  prepare_for_portal build_for_demo
  start_live_reload
}

# The demo is loaded by the packaged command line, which live reload has no other use for.
build_for_demo() { remembers seeded || build_if_needed; }

start_live_reload() {
  say "Compiling and starting the portal"
  rm -rf "$home/portal"
  mkdir "$home/portal"
  mkdir -m 700 "$home/portal/tmp"
  local options=(
    # It compiles into the home, so that builds and tests are free to use target. Quarkus would not see the profile.
    "-Dlive-reload.directory=$home/portal" -Dquarkus.bootstrap.effective-model-builder=true
    # After a failed start Quarkus serves the error without having read our settings, by default to every network.
    "-Dquarkus.http.host=$QUADRAT_HOST" "-Dquarkus.http.port=$QUADRAT_PORT"
    "-Ddebug=$debug" "-DdebugHost=$QUADRAT_HOST"
    "-Djvm.args=\"-Djava.io.tmpdir=$home/portal/tmp\" ${QUADRAT_JAVA_OPTS:-}"
    -Dmaven.test.skip -Dquarkus.test.continuous-testing=disabled
    -Dquarkus.console.enabled=false -Dquarkus.analytics.disabled=true
  )
  launch_portal env --chdir="$root" ./mvnw --batch-mode --no-transfer-progress quarkus:dev "${options[@]}"
  await_daemon portal "The portal" port_is_taken "$QUADRAT_PORT"
  within 10 portal_is_ready || say "The portal is not ready. Its page says why: mend that, and refresh."
}
