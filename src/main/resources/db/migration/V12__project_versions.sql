-- Changes whenever a project's visits, environment or cover do, so that a copy in memory knows when it is stale.
-- The version is the id of the changing transaction: equal or not is all that it says.
CREATE TABLE quadrat.project_version (
    project_id integer PRIMARY KEY,
    version bigint NOT NULL
);
ALTER TABLE quadrat.project_version ENABLE ROW LEVEL SECURITY;
GRANT SELECT ON quadrat.project_version TO quadrat_app;
CREATE POLICY read ON quadrat.project_version FOR SELECT TO quadrat_app
    USING (project_id IN (SELECT project_id FROM project));

CREATE FUNCTION quadrat.renew_project_versions() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = public, pg_temp AS $$
DECLARE
    projects integer[];
BEGIN
    IF TG_ARGV[0] = 'all' THEN
        projects := ARRAY(SELECT project_id FROM project ORDER BY 1);
    ELSE
        projects := ARRAY(SELECT DISTINCT project_id FROM changed ORDER BY 1);
    END IF;
    INSERT INTO quadrat.project_version AS known
    SELECT unnest(projects), pg_current_xact_id()::text::bigint
    ON CONFLICT (project_id) DO UPDATE SET version = excluded.version WHERE known.version <> excluded.version;
    RETURN NULL;
END $$;

DO $$
DECLARE
    name text;
    event text;
BEGIN
    FOREACH name IN ARRAY ARRAY['site_visit', 'environment', 'vegetation_cover'] LOOP
        FOREACH event IN ARRAY ARRAY['insert', 'update', 'delete'] LOOP
            EXECUTE format(
                'CREATE TRIGGER %I AFTER %s ON %I REFERENCING %s TABLE AS changed
                 FOR EACH STATEMENT EXECUTE FUNCTION quadrat.renew_project_versions()',
                'renew_versions_on_' || event, event, name, CASE event WHEN 'delete' THEN 'OLD' ELSE 'NEW' END);
        END LOOP;
    END LOOP;
    -- Renaming a term changes how every project's rows read.
    FOREACH name IN ARRAY ARRAY['cover_type', 'moisture', 'physiography', 'scope', 'structural_class'] LOOP
        EXECUTE format(
            'CREATE TRIGGER renew_versions AFTER UPDATE OF %1$I ON %1$I
             FOR EACH ROW WHEN (OLD.%1$I <> NEW.%1$I) EXECUTE FUNCTION quadrat.renew_project_versions(''all'')', name);
    END LOOP;
END $$;
