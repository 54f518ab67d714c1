# Java, and the application: as a distribution brings it, or as built from the checkout.

readonly OLDEST_JAVA=17

# A checkout, or an unpacked distribution.
root=$(dirname "$deploy")

is_checkout() { [[ -f $root/pom.xml ]]; }

if is_checkout; then
  readonly built=$root/target/quarkus-app
else
  readonly built=$root/app
fi

# require_checkout COMMAND
require_checkout() { is_checkout || fail "$1 needs the source. Run it in a checkout."; }

require_java() {
  [[ -z ${JAVA_HOME:-} ]] || PATH=$JAVA_HOME/bin:$PATH
  require_tool java default-jdk-headless
  if [[ $(java -version 2>&1) =~ version\ \"([0-9]+) ]] && ((BASH_REMATCH[1] < OLDEST_JAVA)); then
    fail "Java $OLDEST_JAVA or later is needed, and $(command -v java) is older. Set JAVA_HOME to a newer JDK."
  fi
  # Under any other character map, Java cannot open a file with an accent in its name.
  [[ $(locale charmap 2>/dev/null) == UTF-8 ]] || export LC_ALL=C.UTF-8
  read -ra java_options <<<"-Xmx512m ${QUADRAT_JAVA_OPTS:-}"
}

maven() {
  require_tool javac default-jdk-headless
  [[ -w $root ]] || fail "Quadrat has to be built, and this user cannot write to $root."
  (cd "$root" && ./mvnw --batch-mode --no-transfer-progress "$@")
}

# Folders count too, because deleting a file changes nothing else.
is_built() {
  is_checkout || return 0
  [[ -f $built/quarkus-run.jar &&
    -z $(find "$root/pom.xml" "$root/src/main" -newer "$built/quarkus-run.jar" -print -quit) ]]
}

build_if_needed() {
  is_built && return
  exec 8<"$root"
  flock --exclusive 8
  if ! is_built; then
    say "Building Quadrat (the first build fetches its libraries, which takes some minutes)"
    # Maven would leave a deleted migration or template in place.
    rm -rf "$root/target/classes" 2>/dev/null || true
    maven --quiet -Dmaven.test.skip -Dassembly.skipAssembly package </dev/null >&2 || fail "The build failed."
  fi
  exec 8<&-
}

# Runs a command that reads the build, while builds for other homes wait.
holding_build() { { flock --shared 8 && "$@"; } 8<"$root"; }

# A command ends before the optimising compiler or a concurrent collector would have paid for itself.
run_application() {
  local quick=(-XX:TieredStopAtLevel=1)
  [[ ${java_options[*]} == *-XX:+Use*GC* ]] || quick+=(-XX:+UseSerialGC)
  holding_build java "${quick[@]}" "${java_options[@]}" -jar "$built/quarkus-run.jar" "$@"
}
