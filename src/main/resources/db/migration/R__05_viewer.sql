-- Who is asking. The R__ files hold today's text of every function, view, trigger, policy and grant, and Flyway runs
-- one again whenever it changes. docs/database.md says how to change them.

-- The viewer, which the application sets for each transaction. Unset, it is the public. Only policies for
-- quadrat_app call these: any role can set a setting, so those for quadrat_public read none.
CREATE OR REPLACE FUNCTION quadrat.viewer() RETURNS text LANGUAGE sql STABLE PARALLEL SAFE
RETURN nullif(current_setting('quadrat.account', true), '');

CREATE OR REPLACE FUNCTION quadrat.is_staff() RETURNS boolean LANGUAGE sql STABLE PARALLEL SAFE
RETURN coalesce(current_setting('quadrat.staff', true) = 'true', false);

CREATE OR REPLACE FUNCTION quadrat.is_admin() RETURNS boolean LANGUAGE sql STABLE PARALLEL SAFE
RETURN coalesce(current_setting('quadrat.admin', true) = 'true', false);

-- The organizations in which the viewer has at least this role: member, contributor or manager.
CREATE OR REPLACE FUNCTION quadrat.organizations_as(role text) RETURNS SETOF smallint LANGUAGE sql STABLE PARALLEL SAFE ROWS 2
RETURN unnest(nullif(current_setting('quadrat.' || role || '_of', true), '')::smallint[]);

-- Closes tables to both roles, so that the grants and policies which follow are all that they have.
CREATE OR REPLACE PROCEDURE quadrat.clear_access(VARIADIC tables text[]) LANGUAGE plpgsql AS $$
DECLARE
    target regclass;
    policy name;
    -- 0 stands for every role. A policy that an operator wrote for a role of their own stays.
    our_roles CONSTANT oid[] := ARRAY[0, 'quadrat_app'::regrole::oid, 'quadrat_public'::regrole::oid];
BEGIN
    FOREACH target IN ARRAY tables::regclass[] LOOP
        EXECUTE format('ALTER TABLE %s ENABLE ROW LEVEL SECURITY', target);
        EXECUTE format('REVOKE ALL ON %s FROM quadrat_app, quadrat_public', target);
        FOR policy IN SELECT polname FROM pg_policy WHERE polrelid = target AND polroles <@ our_roles LOOP
            EXECUTE format('DROP POLICY %I ON %s', policy, target);
        END LOOP;
    END LOOP;
END $$;
REVOKE ALL ON PROCEDURE quadrat.clear_access FROM quadrat_app;
