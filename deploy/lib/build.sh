# Java, and the application as built from the checkout.

readonly OLDEST_JAVA=17
readonly built=$checkout/target/quarkus-app

require_java() {
  [[ -z ${JAVA_HOME:-} ]] || PATH=$JAVA_HOME/bin:$PATH
  require_tool java default-jdk-headless
  if [[ $(java -version 2>&1) =~ version\ \"([0-9]+) ]] && ((BASH_REMATCH[1] < OLDEST_JAVA)); then
    fail "Java $OLDEST_JAVA or later is needed, and $(command -v java) is older. Set JAVA_HOME to a newer JDK."
  fi
  # Under any other character map, Java cannot open a file with an accent in its name.
  [[ $(locale charmap 2>/dev/null) == UTF-8 ]] || export LC_ALL=C.UTF-8
  read -ra java <<<"java -Xmx512m ${QUADRAT_JAVA_OPTS:-}"
}

maven() {
  require_tool javac default-jdk-headless
  [[ -w $checkout ]] || fail "Quadrat has to be built, and this user cannot write to $checkout."
  (cd "$checkout" && ./mvnw --batch-mode --no-transfer-progress "$@")
}

# Folders count too, because deleting a file changes nothing else.
is_built() {
  [[ -f $built/quarkus-run.jar &&
    -z $(find "$checkout/pom.xml" "$checkout/src/main" -newer "$built/quarkus-run.jar" -print -quit) ]]
}

build_if_needed() {
  is_built && return
  exec 8<"$checkout"
  flock --exclusive 8
  if ! is_built; then
    say "Building Quadrat (the first build fetches its libraries, which takes some minutes)"
    # Maven would leave a deleted migration or template in place.
    rm -rf "$checkout/target/classes" 2>/dev/null || true
    maven --quiet -Dmaven.test.skip package </dev/null >&2 || fail "The build failed."
  fi
  exec 8<&-
}

# Runs a command that reads the build, while builds for other homes wait.
holding_build() { { flock --shared 8 && "$@"; } 8<"$checkout"; }

run_application() { holding_build "${java[@]}" -jar "$built/quarkus-run.jar" "$@"; }
