-- Who sees which published rows. That is decided on project alone: every other policy asks which projects the role sees.
CALL quadrat.clear_access('project');
GRANT SELECT ON project TO quadrat_public;
GRANT SELECT, INSERT, UPDATE, DELETE ON project TO quadrat_app;
CREATE POLICY open ON project FOR SELECT
    USING (NOT withdrawn AND (NOT private OR private_until <= (now() AT TIME ZONE 'UTC')::date));
CREATE POLICY own ON project FOR SELECT TO quadrat_app USING (owner_id IN (SELECT quadrat.organizations_as('member')));
CREATE POLICY manage ON project FOR UPDATE TO quadrat_app
    USING (owner_id IN (SELECT quadrat.organizations_as('manager')));
CREATE POLICY curate ON project TO quadrat_app USING ((SELECT quadrat.is_staff()));

-- Listing the visible projects takes longer than a lookup does, once there are thousands. A project that is neither
-- private nor withdrawn is open to all, so only a row of one of these others needs that list.
CREATE OR REPLACE FUNCTION quadrat.closed_projects() RETURNS SETOF integer
LANGUAGE plpgsql STABLE PARALLEL SAFE SECURITY DEFINER ROWS 50 SET search_path = public, pg_temp AS $$
BEGIN
    RETURN QUERY SELECT project_id FROM project WHERE private OR withdrawn;
END $$;

CREATE OR REPLACE FUNCTION quadrat.hidden_projects() RETURNS integer[] LANGUAGE sql STABLE PARALLEL SAFE
RETURN ARRAY(SELECT quadrat.closed_projects() EXCEPT SELECT project_id FROM project WHERE private OR withdrawn);

DO $$
DECLARE
    name text;
    visible text;
    -- The public role may call no function that runs as the owner, so it always lists the projects.
    for_public CONSTANT text := '%1$s IN (SELECT project_id FROM project)';
    for_application CONSTANT text := '(%1$s NOT IN (SELECT quadrat.closed_projects()) OR ' || for_public || ')';
BEGIN
    FOREACH name IN ARRAY ARRAY['site', 'site_visit', 'quadrat.term_use'] || ${observation_tables} LOOP
        -- A revisit of another project's site is hidden whenever that site is.
        visible := CASE name WHEN 'site' THEN '%2$s' ELSE '%1$s AND (site_project_id = project_id OR %2$s)' END;
        CALL quadrat.clear_access(name);
        EXECUTE format(
            $sql$
            GRANT SELECT ON %1$s TO quadrat_public;
            GRANT SELECT, INSERT, UPDATE, DELETE ON %1$s TO quadrat_app;
            CREATE POLICY read ON %1$s FOR SELECT TO quadrat_public USING (%2$s);
            CREATE POLICY look_up ON %1$s FOR SELECT TO quadrat_app USING (%3$s);
            CREATE POLICY curate ON %1$s TO quadrat_app USING ((SELECT quadrat.is_staff()));
            $sql$,
            name,
            format(visible, format(for_public, 'project_id'), format(for_public, 'site_project_id')),
            format(visible, format(for_application, 'project_id'), format(for_application, 'site_project_id')));
    END LOOP;
END $$;

-- The true positions of generalised sites. The public role may select from it, because site_seen does, and gets no row.
CALL quadrat.clear_access('quadrat.site_exact');
GRANT SELECT ON quadrat.site_exact TO quadrat_public;
GRANT SELECT, INSERT, UPDATE, DELETE ON quadrat.site_exact TO quadrat_app;
CREATE POLICY read ON quadrat.site_exact FOR SELECT USING (false);
CREATE POLICY own ON quadrat.site_exact FOR SELECT TO quadrat_app
    USING (site_project_id IN (
        SELECT project_id FROM project WHERE owner_id IN (SELECT quadrat.organizations_as('member'))));
CREATE POLICY curate ON quadrat.site_exact TO quadrat_app USING ((SELECT quadrat.is_staff()));
