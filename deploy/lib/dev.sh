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

# It compiles into the home and not into target, which builds and tests are then free to empty.
start_live_reload() {
  say "Compiling and starting the portal"
  rm -rf "$home/portal"
  mkdir "$home/portal"
  mkdir -m 700 "$home/portal/tmp"
  run_portal env --chdir="$root" ./mvnw --batch-mode --no-transfer-progress quarkus:dev \
    "-Dlive-reload.directory=$home/portal" -Dmaven.test.skip "-Ddebug=$debug" -DdebugHost=127.0.0.1 \
    "-Djvm.args=\"-Djava.io.tmpdir=$home/portal/tmp\" ${QUADRAT_JAVA_OPTS:-}" \
    -Dquarkus.analytics.disabled=true -Dquarkus.console.enabled=false -Dquarkus.test.continuous-testing=disabled
}
