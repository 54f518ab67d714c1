-- Who is who. Keycloak holds identities and site-wide roles; an account here only gives them a name.
CREATE TABLE quadrat.account (
    account_id text PRIMARY KEY,
    username text NOT NULL,
    full_name text NOT NULL,
    email text
);

CREATE TABLE quadrat.membership (
    membership_id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    account_id text NOT NULL REFERENCES quadrat.account ON DELETE CASCADE,
    organization_id smallint NOT NULL REFERENCES organization,
    role text NOT NULL CHECK (role IN ('MEMBER', 'CONTRIBUTOR', 'MANAGER')),
    UNIQUE (account_id, organization_id)
);

CREATE TABLE quadrat.audit_event (
    audit_event_id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    happened_at timestamptz NOT NULL DEFAULT now(),
    account_id text NOT NULL,
    account_name text NOT NULL,
    organization_id smallint REFERENCES organization,
    kind text NOT NULL,
    subject text NOT NULL,
    detail text NOT NULL
);
CREATE INDEX ON quadrat.audit_event (organization_id, audit_event_id);

-- The unlisted people, organizations and plot dimensions that a project uses.
CREATE TABLE quadrat.term_use (
    vocabulary text,
    term_id smallint,
    project_id integer REFERENCES project (project_id) ON DELETE CASCADE,
    site_project_id integer NOT NULL REFERENCES project (project_id) ON DELETE CASCADE,
    PRIMARY KEY (project_id, site_project_id, vocabulary, term_id)
);
CREATE INDEX ON quadrat.term_use (vocabulary, term_id);

ALTER TABLE quadrat.account ENABLE ROW LEVEL SECURITY;
GRANT SELECT, INSERT, UPDATE ON quadrat.account TO quadrat_app;
CREATE POLICY own ON quadrat.account TO quadrat_app
    USING (account_id = (SELECT quadrat.viewer()) OR (SELECT quadrat.is_admin()));
CREATE POLICY of_members ON quadrat.account FOR SELECT TO quadrat_app
    USING (account_id IN (SELECT account_id FROM quadrat.membership));

ALTER TABLE quadrat.membership ENABLE ROW LEVEL SECURITY;
GRANT SELECT, INSERT, UPDATE, DELETE ON quadrat.membership TO quadrat_app;
CREATE POLICY own ON quadrat.membership FOR SELECT TO quadrat_app USING (account_id = (SELECT quadrat.viewer()));
CREATE POLICY manage ON quadrat.membership TO quadrat_app
    USING ((SELECT quadrat.is_admin()) OR organization_id IN (SELECT quadrat.organizations_as('manager')));

-- The trail can be added to and never altered.
ALTER TABLE quadrat.audit_event ENABLE ROW LEVEL SECURITY;
GRANT SELECT, INSERT ON quadrat.audit_event TO quadrat_app;
CREATE POLICY append ON quadrat.audit_event FOR INSERT TO quadrat_app WITH CHECK (account_id = quadrat.viewer());
CREATE POLICY read ON quadrat.audit_event FOR SELECT TO quadrat_app
    USING ((SELECT quadrat.is_admin()) OR organization_id IN (SELECT quadrat.organizations_as('manager')));

-- Visibility is decided on project alone. Every other policy asks which projects the role can see.
ALTER TABLE project ENABLE ROW LEVEL SECURITY;
GRANT SELECT ON project TO quadrat_public;
GRANT SELECT, INSERT, UPDATE, DELETE ON project TO quadrat_app;
CREATE POLICY open ON project FOR SELECT
    USING (NOT withdrawn AND (NOT private OR private_until <= (now() AT TIME ZONE 'UTC')::date));
CREATE POLICY own ON project FOR SELECT TO quadrat_app USING (owner_id IN (SELECT quadrat.organizations_as('member')));
CREATE POLICY manage ON project FOR UPDATE TO quadrat_app
    USING (owner_id IN (SELECT quadrat.organizations_as('manager')));
CREATE POLICY curate ON project TO quadrat_app USING ((SELECT quadrat.is_staff()));

CREATE PROCEDURE pg_temp.guard(name regclass, visible text) LANGUAGE plpgsql AS $$
BEGIN
    EXECUTE format(
        $sql$
        ALTER TABLE %1$s ENABLE ROW LEVEL SECURITY;
        GRANT SELECT ON %1$s TO quadrat_public;
        GRANT SELECT, INSERT, UPDATE, DELETE ON %1$s TO quadrat_app;
        CREATE POLICY read ON %1$s FOR SELECT USING (%2$s);
        CREATE POLICY curate ON %1$s TO quadrat_app USING ((SELECT quadrat.is_staff()));
        $sql$,
        name, visible);
END $$;

DO $$
DECLARE
    name text;
    site_visible CONSTANT text := 'site_project_id IN (SELECT project_id FROM project)';
    -- A revisit of another project's site is hidden whenever that site is.
    visit_visible CONSTANT text := format(
        'project_id IN (SELECT project_id FROM project) AND (site_project_id = project_id OR %s)', site_visible);
BEGIN
    CALL pg_temp.guard('site', site_visible);
    FOREACH name IN ARRAY ARRAY['site_visit', 'quadrat.term_use'] || ARRAY[
        'vegetation_cover', 'abiotic_top_cover', 'whole_tussock_cover', 'ground_cover', 'structural_group_cover',
        'tree_structure', 'shrub_structure', 'environment', 'soil_metrics', 'soil_horizons'
    ] LOOP
        CALL pg_temp.guard(name::regclass, visit_visible);
    END LOOP;

    -- The public role may select from it, because site_seen does, and gets no row.
    CALL pg_temp.guard('quadrat.site_exact', 'false');

    FOREACH name IN ARRAY ARRAY['organization', 'personnel', 'plot_dimensions'] LOOP
        EXECUTE format(
            'ALTER POLICY read ON %I USING (listed OR EXISTS (
                 SELECT FROM quadrat.term_use WHERE vocabulary = %1$L AND term_id = %I))',
            name, name || '_id');
    END LOOP;
END $$;

DROP PROCEDURE pg_temp.guard;

CREATE POLICY own ON quadrat.site_exact FOR SELECT TO quadrat_app
    USING (site_project_id IN (
        SELECT project_id FROM project WHERE owner_id IN (SELECT quadrat.organizations_as('member'))));
CREATE POLICY own ON organization FOR SELECT TO quadrat_app
    USING (organization_id IN (SELECT quadrat.organizations_as('member')));

-- Which of these are in use, seen or not. That a code is taken is all that a hidden record gives away.
CREATE FUNCTION quadrat.taken(field text, candidates text[]) RETURNS SETOF text
LANGUAGE sql STABLE SECURITY DEFINER SET search_path = public, pg_temp AS $$
    SELECT project_code FROM project WHERE field = 'project_code' AND project_code = ANY (candidates)
    UNION ALL
    SELECT project_name COLLATE "C" FROM project WHERE field = 'project_name' AND project_name = ANY (candidates)
    UNION ALL
    SELECT site_code FROM site WHERE field = 'site_code' AND site_code = ANY (candidates)
    UNION ALL
    SELECT site_visit_code FROM site_visit WHERE field = 'site_visit_code' AND site_visit_code = ANY (candidates)
$$;

-- The sites of these projects on which other projects' visits stand, seen or not.
CREATE FUNCTION quadrat.revisited_sites(project_codes text[]) RETURNS SETOF text
LANGUAGE sql STABLE SECURITY DEFINER SET search_path = public, pg_temp AS $$
    SELECT DISTINCT site.site_code
    FROM site
    JOIN site_visit USING (site_code)
    WHERE site.establishing_project_code = ANY (project_codes) AND site_visit.project_code <> ALL (project_codes)
$$;
