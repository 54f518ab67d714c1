#!/bin/sh
# Runs the Maven version pinned in .mvn/maven-version. The installed Maven fetches it by its
# coordinates, so it comes from whichever repository or mirror this machine is set up to use.
set -eu

root=$(cd "$(dirname "$0")" && pwd)
version=$(cat "$root/.mvn/maven-version")
cache=${XDG_CACHE_HOME:-$HOME/.cache}/quadrat
maven=$cache/apache-maven-$version

if [ ! -x "$maven/bin/mvn" ]; then
  if ! command -v mvn >/dev/null 2>&1; then
    echo "mvnw: 'mvn' is not on the PATH. Install any Maven 3 (Debian: apt-get install maven); it fetches $version." >&2
    exit 1
  fi
  echo "Fetching Maven $version" >&2
  mkdir -p "$cache"
  download=$(mktemp -d "$cache/download.XXXXXX")
  trap 'rm -rf "$download"' EXIT
  (cd "$download" && mvn --batch-mode --quiet org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
    "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=.) >&2
  tar -xzf "$download"/apache-maven-*.tar.gz -C "$download"
  [ -e "$maven" ] || mv "$download/apache-maven-$version" "$maven"
  rm -rf "$download"
fi

exec "$maven/bin/mvn" "$@"
