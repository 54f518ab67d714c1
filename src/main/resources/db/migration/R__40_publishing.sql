-- What checking and publishing a dataset ask of the database, and the revisions that they leave.
CALL quadrat.clear_access('quadrat.revision', 'quadrat.revision_row');
GRANT SELECT, INSERT ON quadrat.revision, quadrat.revision_row TO quadrat_app;
CREATE POLICY read ON quadrat.revision FOR SELECT TO quadrat_app
    USING (EXISTS (SELECT FROM project WHERE project.project_id = revision.project_id));
CREATE POLICY curate ON quadrat.revision TO quadrat_app USING ((SELECT quadrat.is_staff()));
-- A superseded revision's rows hold true coordinates, so only staff read them.
CREATE POLICY curate ON quadrat.revision_row TO quadrat_app USING ((SELECT quadrat.is_staff()));

-- These tables take only part of a vocabulary, which a foreign key cannot say.
CREATE OR REPLACE FUNCTION quadrat.require_abiotic_element() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF (SELECT element_type FROM ground_element WHERE ground_element_code = NEW.abiotic_element_code) = 'ground' THEN
        RAISE check_violation USING MESSAGE = format('%s is not an abiotic element', NEW.abiotic_element_code);
    END IF;
    RETURN NEW;
END $$;

CREATE OR REPLACE TRIGGER abiotic_element BEFORE INSERT OR UPDATE OF abiotic_element_code ON abiotic_top_cover
FOR EACH ROW EXECUTE FUNCTION quadrat.require_abiotic_element();

CREATE OR REPLACE FUNCTION quadrat.refuse_top_cover() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF (SELECT cover_type FROM cover_type WHERE cover_type_id = NEW.cover_type_id) LIKE 'top %' THEN
        RAISE check_violation USING MESSAGE = format('%s takes no top cover type', TG_TABLE_NAME);
    END IF;
    RETURN NEW;
END $$;

DO $$
DECLARE
    name text;
BEGIN
    FOREACH name IN ARRAY ${absolute_cover_tables} LOOP
        EXECUTE format(
            'CREATE OR REPLACE TRIGGER absolute_cover BEFORE INSERT OR UPDATE OF cover_type_id ON %I
             FOR EACH ROW EXECUTE FUNCTION quadrat.refuse_top_cover()', name);
    END LOOP;
END $$;

-- Which of these are in use, seen or not. That a code is taken is all that a hidden record gives away.
CREATE OR REPLACE FUNCTION quadrat.taken(field text, candidates text[]) RETURNS SETOF text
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
CREATE OR REPLACE FUNCTION quadrat.revisited_sites(project_codes text[]) RETURNS SETOF text
LANGUAGE sql STABLE SECURITY DEFINER SET search_path = public, pg_temp AS $$
    SELECT DISTINCT site.site_code
    FROM site
    JOIN site_visit USING (site_code)
    WHERE site.establishing_project_code = ANY (project_codes) AND site_visit.project_code <> ALL (project_codes)
$$;

-- Sites within about a metre of a point. Row-level security would keep the spatial index from being used, so this
-- runs as the owner. It returns hidden codes too: join its result to a guarded table.
CREATE OR REPLACE FUNCTION quadrat.sites_at(point geometry) RETURNS SETOF text
LANGUAGE sql STABLE STRICT SECURITY DEFINER ROWS 1 SET search_path = public, pg_temp AS $$
    SELECT site_code FROM site WHERE ST_DWithin(geom, point, 0.00001)
$$;
REVOKE ALL ON FUNCTION quadrat.sites_at(geometry) FROM PUBLIC;
GRANT EXECUTE ON FUNCTION quadrat.sites_at(geometry) TO quadrat_app;
DROP FUNCTION IF EXISTS quadrat.sites_at(float8, float8);

-- Null for a point that the projection cannot take, where ST_Transform would abort the transaction.
CREATE OR REPLACE FUNCTION quadrat.transformed(point geometry, srid integer) RETURNS geometry LANGUAGE plpgsql STABLE AS $$
BEGIN
    RETURN ST_Transform(point, srid);
EXCEPTION WHEN internal_error THEN
    RETURN NULL;
END $$;

CREATE OR REPLACE PROCEDURE quadrat.refresh_statistics() LANGUAGE plpgsql SECURITY DEFINER SET search_path = public, pg_temp AS $$
DECLARE
    name regclass;
BEGIN
    FOR name IN
        SELECT oid FROM pg_class
        WHERE relkind = 'r' AND relnamespace IN ('public'::regnamespace, 'quadrat'::regnamespace)
          AND pg_has_role(relowner, 'USAGE')
    LOOP
        EXECUTE format('ANALYZE %s', name);
    END LOOP;
END $$;

-- When a versioned migration reached this database, by which recheck tells what an earlier release stored.
CREATE OR REPLACE FUNCTION quadrat.migrated_at(wanted text) RETURNS timestamptz
LANGUAGE sql STABLE SECURITY DEFINER SET search_path = public, pg_temp AS $$
    SELECT installed_on::timestamptz FROM quadrat.flyway_schema_history WHERE version = wanted
$$;
