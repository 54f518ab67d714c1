# The home: the folder that holds one installation's data, secrets and logs.

# default_home NAME. Root's own folder is closed to the user that PostgreSQL runs as.
default_home() {
  if is_root; then
    printf '/var/lib/%s' "$1"
  else
    printf '%s/%s' "${XDG_DATA_HOME:-$HOME/.local/share}" "$1"
  fi
}

use_home() { home=$(realpath --canonicalize-missing -- "$1"); }

use_test_home() { use_home "${QUADRAT_TEST_HOME:-$(default_home quadrat-test)}"; }

home_exists() { [[ -f $home/secrets ]]; }

# Makes the home if it is new, and reads its secrets.
open_home() {
  require_tool flock util-linux
  if ! mkdir -p "$home"/{logs,run,state} 2>/dev/null || [[ ! -w $home/run ]]; then
    fail "Cannot write to $home. Set QUADRAT_HOME to a folder of your own."
  fi
  [[ -O $home/run ]] || fail "$home belongs to $(stat -c %U "$home/run"). Run this as that user."
  chmod 700 "$home"/{logs,run,state}
  home_exists || locked generate_secrets
  local name value
  declare -gA secret
  while IFS='=' read -r name value; do secret[$name]=$value; done <"$home/secrets"
}

generate_secrets() {
  home_exists && return
  local name account
  {
    for name in portal db-superuser db-owner db-app db-public db-keycloak oidc-client keycloak-admin; do
      printf '%s=%s\n' "$name" "$(random_hex 32)"
    done
    for account in "${DEMO_ACCOUNTS[@]}"; do
      printf 'demo-%s=%s\n' "$account" "$(random_hex 8)"
    done
  } | write_private "$home/secrets"
}

random_hex() { od -An -v -N"$1" -tx1 /dev/urandom | tr -d ' \n'; }

# Writes standard input to a file that only this user can read, whole or not at all.
write_private() { (umask 077 && cat >"$1.new" && mv "$1.new" "$1"); }

# Runs a command while no other script starts or stops this home's services.
locked() {
  exec 7>"$home/run/lock"
  flock 7
  "$@"
  exec 7>&-
}

remember() { printf '%s\n' "${2:-yes}" >"$home/state/$1"; }

remembers() { [[ -f $home/state/$1 ]]; }

recall() { cat "$home/state/$1"; }

# note_applied NAME FILE...: remembers a step with the files that it applied, so that a new version of them repeats it.
note_applied() { remember "$1" "$(cat "${@:2}" | cksum)"; }

is_applied() { remembers "$1" && [[ $(recall "$1") == "$(cat "${@:2}" | cksum)" ]]; }

forget() { rm -f "$home/state/$1"; }
