# Loopback ports.

# Below the range that Linux hands to outgoing connections, and above the well-known servers.
readonly FIRST_PRIVATE_PORT=20000 PRIVATE_PORTS=10000

port_is_taken() { (: <>"/dev/tcp/127.0.0.1/$1") 2>/dev/null; }

# require_free_port SETTING PORT
require_free_port() {
  if [[ ! $2 =~ ^[1-9][0-9]{0,4}$ ]] || (($2 > 65535)); then
    fail "$1 must be a port number from 1 to 65535, not '$2'."
  fi
  ! port_is_taken "$2" || fail "Port $2 is taken. Stop what listens there, or set $1 to another port."
}

# choose_port SERVICE SETTING: remembers the port of the setting, else the last one if still free, else any free one.
choose_port() {
  local port=${!2:-}
  if [[ -n $port ]]; then
    require_free_port "$2" "$port"
  else
    ! remembers "$1-port" || port=$(recall "$1-port")
    while [[ -z $port ]] || port_is_taken "$port"; do
      port=$((FIRST_PRIVATE_PORT + RANDOM % PRIVATE_PORTS))
    done
  fi
  remember "$1-port" "$port"
}

answers() { curl --silent --fail --noproxy localhost,127.0.0.1 --max-time 5 --output /dev/null "$1"; }
