# What the local set-up adds to the production realm: loopback redirects, demo accounts and a way to their tokens.

readonly DEMO_ACCOUNTS=(visitor contributor manager outsider reviewer admin)

is_demo_account() { [[ $1 != *' '* && " ${DEMO_ACCOUNTS[*]} " == *" $1 "* ]]; }

# Keycloak imports the folder once, when the realm is new. A loopback redirect with no port matches every port.
write_local_realm() {
  mkdir -p "$1"
  sed -e 's|"[$]{QUADRAT_URL}/\*"|"http://localhost/*", "http://127.0.0.1/*"|' \
    -e "/^  \"clients\": \[$/r /dev/stdin" "$deploy/keycloak/quadrat-realm.json" \
    < <(cat "$deploy/keycloak/demo-client.json" && echo ,) >"$1/quadrat-realm.json"
  local number
  for number in "${!DEMO_ACCOUNTS[@]}"; do
    demo_user "${DEMO_ACCOUNTS[number]}" | write_private "$1/quadrat-users-$number.json"
  done
}

demo_user() {
  local roles='"default-roles-quadrat"'
  case $1 in
    contributor | manager | outsider) roles+=', "contributor"' ;;
    reviewer | admin) roles+=", \"$1\"" ;;
  esac
  cat <<JSON
{"realm": "quadrat", "users": [{
  "id": "demo-$1", "username": "$1", "firstName": "Demo", "lastName": "${1^}", "enabled": true,
  "email": "$1@example.org", "emailVerified": true, "realmRoles": [$roles],
  "credentials": [{"type": "password", "value": "${secret[demo-$1]}"}]
}]}
JSON
}

demo_token() {
  local answer
  answer=$(printf %s "${secret[demo-$1]}" | curl --silent --noproxy localhost --max-time 30 \
    --data "grant_type=password&client_id=quadrat-demo&scope=openid&username=$1" --data-urlencode password@- \
    "$(keycloak_url)/realms/quadrat/protocol/openid-connect/token") || fail "Keycloak does not answer."
  [[ $answer =~ \"access_token\":\"([^\"]+)\" ]] || fail "Keycloak gave no token for $1: $answer"
  printf '%s\n' "${BASH_REMATCH[1]}"
}
