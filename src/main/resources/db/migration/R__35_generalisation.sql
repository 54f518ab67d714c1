-- Writers store true coordinates and know nothing of generalisation. Triggers note which sites a statement may
-- have affected, and those sites are put right when the transaction commits, before anyone else can read them.
CALL quadrat.clear_access(
    'quadrat.site_privacy', 'quadrat.sensitive_taxon', 'quadrat.sensitive_name', 'quadrat.generalisation_due');
GRANT SELECT, INSERT, UPDATE, DELETE ON quadrat.site_privacy, quadrat.sensitive_taxon TO quadrat_app;
GRANT SELECT ON quadrat.sensitive_name TO quadrat_app;
CREATE POLICY manage ON quadrat.site_privacy TO quadrat_app
    USING ((SELECT quadrat.is_staff()) OR site_project_id IN (
        SELECT project_id FROM project WHERE owner_id IN (SELECT quadrat.organizations_as('manager'))));
CREATE POLICY curate ON quadrat.sensitive_taxon TO quadrat_app USING ((SELECT quadrat.is_staff()));
CREATE POLICY read ON quadrat.sensitive_name FOR SELECT TO quadrat_app USING (true);

-- A confirmed absence gives nothing away. A dead plant does.
CREATE OR REPLACE VIEW quadrat.sensitive_record WITH (security_invoker) AS
SELECT site_visit.site_code, name.marked_code, name.generalised_km
FROM quadrat.named_record AS record
JOIN quadrat.sensitive_name AS name ON name.taxon_code = record.code_adjudicated
JOIN site_visit USING (site_visit_code)
WHERE record.present;
GRANT SELECT ON quadrat.sensitive_record TO quadrat_app;

-- The grid needs no projection, so it serves any region. Bands of 0.9 degrees (100 km) are cut into as many equal
-- cells as leave each 100 km wide on its poleward edge. Finer cells divide those, so that a site which changes level
-- is not narrowed down to the overlap of two cells. No cell crosses the 180th meridian.
CREATE OR REPLACE FUNCTION quadrat.grid_cell(
    latitude numeric, longitude numeric, km integer, OUT latitude_dd numeric, OUT longitude_dd numeric, OUT h_error_m numeric)
LANGUAGE plpgsql IMMUTABLE STRICT SET search_path = public, pg_temp AS $$
DECLARE
    equator_km CONSTANT numeric := 40075;
    band CONSTANT numeric := 0.9;
    parts CONSTANT integer := 100 / km;
    height CONSTANT numeric := band / parts;
    south CONSTANT numeric := least(floor(latitude / height) * height, 90 - height);
    poleward_edge CONSTANT numeric := (floor(abs(south + height / 2) / band) + 1) * band;
    cells CONSTANT integer := parts * greatest(1, floor(equator_km * cosd(poleward_edge::float8) / 100));
    width CONSTANT numeric := 360.0 / cells;
    west CONSTANT numeric := least(floor((longitude + 180) * cells / 360), cells - 1) * width - 180;
BEGIN
    latitude_dd := trim_scale(round(south + height / 2, 5));
    longitude_dd := trim_scale(round(west + width / 2, 5));
    SELECT ceil(max(ST_Distance(ST_Point(longitude_dd, latitude_dd)::geography, ST_Point(x, y)::geography)))
    INTO h_error_m
    FROM unnest(ARRAY[west, least(west + width, 180)]) AS x, unnest(ARRAY[south, south + height]) AS y;
END $$;

CREATE OR REPLACE PROCEDURE quadrat.list_sensitive_names() LANGUAGE sql SET search_path = public, pg_temp AS $$
    DELETE FROM quadrat.sensitive_name;
    INSERT INTO quadrat.sensitive_name (taxon_code, marked_code, generalised_km)
    SELECT DISTINCT name.taxon_code, mark.taxon_code, mark.generalised_km
    FROM quadrat.sensitive_taxon AS mark
    JOIN taxon_all AS marked USING (taxon_code)
    JOIN taxon_all AS top ON top.taxon_code IN (marked.taxon_code, marked.taxon_accepted_code)
    JOIN taxon_all AS within ON split_part(within.taxon_name, ' ', 1) = split_part(top.taxon_name, ' ', 1)
        AND starts_with(within.taxon_name || ' ', top.taxon_name || ' ')
    JOIN taxon_all AS name ON name.taxon_accepted_code = within.taxon_code;
$$;

-- Moves each of these sites to the coarsest level that a setting or a taxon asks for, or back to its true position.
CREATE OR REPLACE PROCEDURE quadrat.generalise(codes text[])
LANGUAGE plpgsql SET search_path = public, pg_temp SET plan_cache_mode = force_custom_plan AS $$
BEGIN
    -- Reviewers can rename and delete terms.
    INSERT INTO positional_accuracy (positional_accuracy)
    SELECT 'generalised to ' || km || ' km' FROM unnest(ARRAY[1, 10, 100]) AS km
    EXCEPT SELECT positional_accuracy FROM positional_accuracy;

    DELETE FROM quadrat.site_exact USING site
    WHERE site.site_code = site_exact.site_code AND site.site_code = ANY (codes) AND site.generalised_km IS NULL;

    WITH asked AS (
        SELECT site_code, max(km) AS km
        FROM (SELECT site_code, generalised_km FROM quadrat.sensitive_record WHERE site_code = ANY (codes)
              UNION ALL
              SELECT site_code, setting.generalised_km
              FROM quadrat.site_privacy AS setting JOIN site USING (site_code, site_project_id)
              WHERE site_code = ANY (codes)) AS reason (site_code, km)
        GROUP BY site_code
    ), due AS (
        SELECT seen.*, asked.km
        FROM query.site_seen AS seen LEFT JOIN asked USING (site_code)
        WHERE site_code = ANY (codes) AND seen.generalised_km IS DISTINCT FROM asked.km
    ), kept AS (
        INSERT INTO quadrat.site_exact (site_code, latitude_dd, longitude_dd, h_error_m, positional_accuracy_id, site_project_id)
        SELECT site_code, latitude_dd, longitude_dd, h_error_m, positional_accuracy_id, site_project_id
        FROM due WHERE generalised_km IS NULL
    ), released AS (
        DELETE FROM quadrat.site_exact WHERE site_code IN (SELECT site_code FROM due WHERE km IS NULL)
    ), moved AS (
        UPDATE site
        SET generalised_km = due.km,
            latitude_dd = coalesce(cell.latitude_dd, due.latitude_dd),
            longitude_dd = coalesce(cell.longitude_dd, due.longitude_dd),
            h_error_m = coalesce(cell.h_error_m, due.h_error_m),
            positional_accuracy_id = CASE WHEN due.km IS NULL THEN due.positional_accuracy_id ELSE term.positional_accuracy_id END
        FROM due
        LEFT JOIN quadrat.grid_cell(due.latitude_dd, due.longitude_dd, due.km) AS cell ON true
        LEFT JOIN positional_accuracy AS term ON term.positional_accuracy = 'generalised to ' || due.km || ' km'
        WHERE site.site_code = due.site_code
    )
    INSERT INTO quadrat.audit_event (account_id, account_name, organization_id, kind, subject, detail)
    SELECT coalesce(quadrat.viewer(), 'operator'),
           coalesce((SELECT full_name FROM quadrat.account WHERE account_id = quadrat.viewer()), 'Operator'),
           owner_id, 'VISIBILITY', project_code,
           coalesce('Now generalised to ' || km || ' km: ', 'No longer generalised: ')
               || string_agg(site_code, ', ' ORDER BY site_code) || '.'
    FROM due JOIN project ON project_id = site_project_id
    GROUP BY project_code, km;
END $$;

CREATE OR REPLACE FUNCTION quadrat.settle_generalisation() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = public, pg_temp AS $$
DECLARE
    codes text[] := ARRAY(SELECT DISTINCT unnest(site_codes) FROM quadrat.generalisation_due);
BEGIN
    IF EXISTS (SELECT FROM quadrat.generalisation_due WHERE site_codes IS NULL) THEN
        CALL quadrat.list_sensitive_names();
        codes := codes || ARRAY(
            SELECT site_code::text FROM quadrat.sensitive_record
            UNION SELECT site_code FROM site WHERE generalised_km IS NOT NULL);
    END IF;
    DELETE FROM quadrat.generalisation_due;
    IF codes <> '{}' THEN
        CALL quadrat.generalise(codes);
    END IF;
    RETURN NULL;
END $$;

DROP TRIGGER IF EXISTS settle_generalisation ON quadrat.generalisation_due;
CREATE CONSTRAINT TRIGGER settle_generalisation AFTER INSERT ON quadrat.generalisation_due
DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION quadrat.settle_generalisation();

-- Without this, a publication and a new mark could each commit without seeing the other. Whoever changes the checklist
-- locks taxon_all first, so everyone takes the two locks in that order.
CREATE OR REPLACE FUNCTION quadrat.await_generalisation() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = public, pg_temp AS $$
BEGIN
    LOCK TABLE taxon_all IN ROW SHARE MODE;
    PERFORM pg_advisory_xact_lock(hashtext('generalising'));
    RETURN NULL;
END $$;

CREATE OR REPLACE FUNCTION quadrat.note_generalisation_due() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = public, pg_temp AS $$
DECLARE
    any_marks CONSTANT boolean := EXISTS (SELECT FROM quadrat.sensitive_taxon);
    codes text[] := '{}';
BEGIN
    IF TG_TABLE_NAME = 'sensitive_taxon' OR (TG_TABLE_NAME = 'taxon_all' AND any_marks) THEN
        codes := NULL;
    ELSIF TG_TABLE_NAME = 'site_privacy' OR (TG_TABLE_NAME = 'site_visit' AND any_marks) THEN
        codes := ARRAY(SELECT site_code FROM changed);
    ELSIF TG_TABLE_NAME = 'site' THEN
        codes := ARRAY(
            SELECT site_code FROM changed
            WHERE generalised_km IS NULL AND (TG_OP = 'UPDATE' OR site_code IN (SELECT site_code FROM quadrat.site_privacy)));
    ELSIF any_marks THEN
        codes := ARRAY(
            SELECT DISTINCT site_code FROM changed JOIN site_visit USING (site_visit_code)
            WHERE code_adjudicated IN (SELECT taxon_code FROM quadrat.sensitive_name));
    END IF;
    IF codes IS DISTINCT FROM '{}' THEN
        INSERT INTO quadrat.generalisation_due VALUES (codes);
    END IF;
    RETURN NULL;
END $$;

DO $$
DECLARE
    name text;
    change record;
BEGIN
    FOREACH name IN ARRAY
        ARRAY['site', 'site_visit', 'taxon_all', 'quadrat.site_privacy', 'quadrat.sensitive_taxon'] || ${taxon_tables}
    LOOP
        EXECUTE format(
            'CREATE OR REPLACE TRIGGER await_generalisation BEFORE INSERT OR UPDATE OR DELETE ON %s
             FOR EACH STATEMENT EXECUTE FUNCTION quadrat.await_generalisation()', name);
        FOR change IN
            SELECT * FROM (VALUES ('insert', 'new'), ('update', 'new'), ('update', 'old'), ('delete', 'old')) AS it (event, side)
            -- A new visit has no records yet, and a site's former state needs no putting right.
            WHERE NOT (name = 'site_visit' AND event = 'insert') AND NOT (name = 'site' AND side = 'old')
        LOOP
            EXECUTE format(
                'CREATE OR REPLACE TRIGGER generalise_after_%2$s_%3$s AFTER %2$s ON %1$s REFERENCING %3$s TABLE AS changed
                 FOR EACH STATEMENT EXECUTE FUNCTION quadrat.note_generalisation_due()', name, change.event, change.side);
        END LOOP;
    END LOOP;
END $$;

-- This file runs because the rule or the tables under it have changed, so every site is judged again.
INSERT INTO quadrat.generalisation_due VALUES (NULL);
