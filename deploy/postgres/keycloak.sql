-- The database of the local Keycloak.

\getenv password KC_DB_PASSWORD

SELECT format('CREATE ROLE keycloak LOGIN PASSWORD %L', :'password')
WHERE NOT EXISTS (SELECT FROM pg_roles WHERE rolname = 'keycloak') \gexec

SELECT 'CREATE DATABASE keycloak OWNER keycloak'
WHERE NOT EXISTS (SELECT FROM pg_database WHERE datname = 'keycloak') \gexec

REVOKE ALL ON DATABASE keycloak FROM PUBLIC;
