# Loads what it takes to run PostgreSQL and Keycloak in a home. The caller sets $deploy to the folder above this one.

source "$deploy/lib/shell.sh"
source "$deploy/lib/home.sh"
source "$deploy/lib/ports.sh"
source "$deploy/lib/daemon.sh"
source "$deploy/lib/postgres.sh"
source "$deploy/lib/database.sh"
source "$deploy/lib/accounts.sh"
source "$deploy/lib/keycloak.sh"
