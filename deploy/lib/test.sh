# The command test. Its steps run two at a time, since none of them keeps two cores busy.

# The packages whose tests need no application in their own JVM.
readonly STANDALONE_TESTS=(deploy ecology tabular submission/reading taxonomy/match demo/generator)

command_test() {
  require_checkout test
  require_java
  use_test_home
  open_home
  scratch=$(mktemp -d)
  trap finish_test EXIT
  trap 'exit 143' TERM HUP

  # Packaged first, because some tests run the distribution.
  say "Building from scratch, and checking the scripts and the format"
  maven --quiet clean
  beside lint_and_start_services maven --quiet -Pstrict -DskipTests package

  if [[ " $* " == *" -Dtest="* ]]; then
    maven -Pstrict test "$@"
  else
    beside test_standalone maven -Pstrict test "-Dtest=$(printf '!org/quadrat/%s/**/*,' "${STANDALONE_TESTS[@]}")**/*Test" "$@"
  fi
}

# beside FUNCTION COMMAND...: runs both at once, and shows the function's output afterwards. Fails if either does.
beside() {
  local status=0
  "$1" >"$scratch/beside.log" 2>&1 &
  "${@:2}" || status=$?
  wait $! || status=$?
  cat "$scratch/beside.log"
  return "$status"
}

lint_and_start_services() {
  provide_tool shellcheck
  (cd "$root" && shellcheck --external-sources --check-sourced --source-path=SCRIPTDIR \
    deploy/quadrat deploy/distribution/quadrat deploy/test-services deploy/postgres/copy-public mvnw .ci/run)
  maven --quiet spotless:check
  [[ -n ${QUADRAT_CHROMIUM:-} ]] || has_tool chromium-browser || has_tool google-chrome || provide_tool chromium
  provide_oracles
  "$deploy/test-services" start >"$scratch/services"
}

test_standalone() {
  maven surefire:test -DtempDir=surefire-standalone "-Dtest=$(printf 'org/quadrat/%s/**/*Test,' "${STANDALONE_TESTS[@]}")"
}

# Stops the services that this run started.
finish_test() {
  local started=''
  [[ ! -f $scratch/services ]] || started=$(sed -n 's/^STARTED=//p' "$scratch/services")
  [[ -z $started ]] || "$deploy/test-services" stop "$started"
  rm -rf "$scratch"
}

# Programs that we did not write, which give the statistics their expected values and read the exports.
provide_oracles() {
  has_tool ogrinfo || install_packages gdal-bin
  provide_tool python3
  Rscript -e 'for (name in c("vegan", "labdsv", "foreign")) find.package(name)' >/dev/null 2>&1 ||
    install_packages r-cran-vegan r-cran-labdsv r-cran-foreign
}
