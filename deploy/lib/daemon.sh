# Background processes, each known by a file in the home's run folder.

readonly START_SECONDS=300 STOP_SECONDS=30

# The id with the start time, because an id alone may belong to a stranger after a reboot. Fails once it has ended.
process_identity() {
  local stat fields
  { stat=$(<"/proc/$1/stat"); } 2>/dev/null || return 1
  read -ra fields <<<"${stat##*) }"
  [[ ${fields[0]} != Z ]] && printf '%s %s\n' "$1" "${fields[19]}"
}

daemon_pid() { cut -d' ' -f1 "$home/run/$1.pid"; }

is_running() {
  [[ -f $home/run/$1.pid && $(process_identity "$(daemon_pid "$1")") == "$(<"$home/run/$1.pid")" ]] &&
    [[ -s $home/run/$1.pid ]]
}

has_ended() { ! is_running "$1"; }

# start_daemon NAME COMMAND...: in a session of its own, so that Ctrl-C reaches only the script, which stops
# things in order. It must not inherit the script's locks.
start_daemon() {
  (cd / && exec setsid "${@:2}") </dev/null >>"$home/logs/$1.log" 2>&1 6>&- 7>&- 8>&- &
  process_identity $! >"$home/run/$1.pid" || true
  disown
}

# await_daemon NAME TITLE CHECK...
await_daemon() {
  within "$START_SECONDS" is_ready_or_ended "$1" "${@:3}" ||
    fail_with_log "$1" "$2 was not ready after $START_SECONDS seconds."
  is_running "$1" || fail_with_log "$1" "$2 did not start."
}

is_ready_or_ended() { has_ended "$1" || "${@:2}"; }

# stop_daemon NAME [SIGNAL]
stop_daemon() {
  if is_running "$1"; then
    local pid
    pid=$(daemon_pid "$1")
    kill -"${2:-TERM}" "$pid" 2>/dev/null || true
    within "$STOP_SECONDS" has_ended "$1" || kill -KILL -- "-$pid"
  fi
  rm -f "$home/run/$1.pid"
}
