# Messages, required tools and waiting.

say() { printf '%s\n' "$*" >&2; }

fail() {
  say "quadrat: $*"
  exit 1
}

is_root() { ((EUID == 0)); }

has_tool() { command -v "$1" >/dev/null 2>&1; }

# require_tool TOOL DEBIAN_PACKAGE
require_tool() {
  has_tool "$1" || fail "'$1' is not on the PATH. Install it (Debian: apt-get install $2)."
}

# Installs Debian packages, or prints the command where this user may not.
install_packages() {
  local as_root=()
  has_tool apt-get || fail "Install your system's equivalent of the Debian packages $*, then try again."
  if ! is_root; then
    sudo -n true 2>/dev/null || fail "Packages are missing. Run: sudo apt-get update && sudo apt-get install $*"
    as_root=(sudo -n)
  fi
  say "Installing $*"
  # One unreachable source fails the update, yet the others may well hold the packages.
  logged install "${as_root[@]}" apt-get update || true
  logged install "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install --yes --no-install-recommends "$@" || fail_with_log install "Could not install $*."
}

# logged NAME COMMAND...: runs the command with its output in the home's log of that name.
logged() { "${@:2}" </dev/null >>"$home/logs/$1.log" 2>&1; }

# fail_with_log NAME MESSAGE
fail_with_log() {
  tail -n 15 "$home/logs/$1.log" >&2
  fail "$2 The whole log is $home/logs/$1.log"
}

# within SECONDS COMMAND...: repeats the command until it succeeds or the time is up.
within() {
  local deadline=$((SECONDS + $1))
  until "${@:2}"; do
    ((SECONDS < deadline)) || return 1
    sleep 0.2
  done
}

# provide_tool TOOL: for a tool whose Debian package has its name.
provide_tool() { has_tool "$1" || install_packages "$1"; }
