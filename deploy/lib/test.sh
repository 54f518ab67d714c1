# The command test.

command_test() {
  require_java
  use_test_home
  open_home
  provide_tool shellcheck
  [[ -n ${QUADRAT_CHROMIUM:-} ]] || has_tool chromium-browser || has_tool google-chrome || provide_tool chromium
  provide_postgres
  provide_oracles

  say "Checking the scripts"
  (cd "$checkout" && shellcheck --external-sources --check-sourced --source-path=SCRIPTDIR \
    deploy/quadrat deploy/test-services deploy/postgres/copy-public mvnw .ci/run)

  # Packaged first, because some tests run the jar as a process.
  say "Checking the format and building from scratch"
  maven --quiet -Pstrict -Dmaven.test.skip clean spotless:check package

  local settings
  settings=$("$deploy/test-services" start)
  started=$(sed -n 's/^STARTED=//p' <<<"$settings")
  [[ -z $started ]] || trap '"$deploy/test-services" stop "$started"' EXIT
  trap 'exit 143' TERM HUP
  maven -Pstrict test "$@"
}

# Programs that we did not write, which give the statistics their expected values and read the exports.
provide_oracles() {
  has_tool ogrinfo || install_packages gdal-bin
  provide_tool python3
  Rscript -e 'for (name in c("vegan", "labdsv", "foreign")) find.package(name)' >/dev/null 2>&1 ||
    install_packages r-cran-vegan r-cran-labdsv r-cran-foreign
}
