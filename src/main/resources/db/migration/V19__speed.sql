-- The order of the cover download, which can then begin without a sort.
CREATE INDEX cover_in_order ON vegetation_cover (site_visit_code, vegetation_cover_id);
-- A taxon's page counts its field names from this index alone. The projects are there for the policy.
CREATE INDEX cover_by_name ON vegetation_cover (code_adjudicated, name_original, project_id, site_project_id);
DROP INDEX vegetation_cover_code_adjudicated_idx;
CREATE INDEX confirmed_absences ON vegetation_cover (site_visit_code) WHERE cover_percent = -999;
CREATE INDEX invented_projects ON project (project_id) WHERE invented;
CREATE INDEX closed_projects ON project (project_id) WHERE private OR withdrawn;

-- Listing the visible projects takes longer than a lookup does, once there are thousands. A project that is neither
-- private nor withdrawn is open to all, so only a row of one of these others needs that list.
CREATE FUNCTION quadrat.closed_projects() RETURNS SETOF integer
LANGUAGE plpgsql STABLE PARALLEL SAFE SECURITY DEFINER ROWS 50 SET search_path = public, pg_temp AS $$
BEGIN
    RETURN QUERY SELECT project_id FROM project WHERE private OR withdrawn;
END $$;

CREATE FUNCTION quadrat.hidden_projects() RETURNS integer[] LANGUAGE sql STABLE PARALLEL SAFE
RETURN ARRAY(SELECT quadrat.closed_projects() EXCEPT SELECT project_id FROM project WHERE private OR withdrawn);

-- The public role may call no function that runs as the owner, so it keeps the plain policy.
DO $$
DECLARE
    name text;
    visible CONSTANT text := '(%1$s NOT IN (SELECT quadrat.closed_projects()) OR %1$s IN (SELECT project_id FROM project))';
    site_visible CONSTANT text := format(visible, 'site_project_id');
    visit_visible CONSTANT text := format(
        '%s AND (site_project_id = project_id OR %s)', format(visible, 'project_id'), site_visible);
BEGIN
    FOREACH name IN ARRAY ARRAY[
        'site', 'site_visit', 'quadrat.term_use', 'vegetation_cover', 'abiotic_top_cover', 'whole_tussock_cover',
        'ground_cover', 'structural_group_cover', 'tree_structure', 'shrub_structure', 'environment', 'soil_metrics',
        'soil_horizons'
    ] LOOP
        EXECUTE format('ALTER POLICY read ON %s TO quadrat_public', name);
        EXECUTE format('CREATE POLICY look_up ON %s FOR SELECT TO quadrat_app USING (%s)',
            name, CASE name WHEN 'site' THEN site_visible ELSE visit_visible END);
    END LOOP;
    -- OFFSET makes this one probe for each unlisted term, where the planner would read every use of any.
    FOREACH name IN ARRAY ARRAY['organization', 'personnel', 'plot_dimensions'] LOOP
        EXECUTE format(
            'ALTER POLICY read ON %I USING (listed OR EXISTS (
                 SELECT FROM quadrat.term_use WHERE vocabulary = %1$L AND term_id = %I OFFSET 0))',
            name, name || '_id');
    END LOOP;
END $$;

ALTER POLICY read ON quadrat.revision USING (EXISTS (SELECT FROM project WHERE project.project_id = revision.project_id));

-- Row-level security keeps the spatial and text indexes from being used, so these two run as the owner. Each is told
-- which projects are hidden, so that their rows take no place in a limited list. Join the codes to a guarded table.
DROP FUNCTION quadrat.nearest_sites, quadrat.codes_like;

CREATE FUNCTION quadrat.sites_nearest(origin geography, hidden integer[], passed_over text[], most integer)
RETURNS SETOF text LANGUAGE plpgsql STABLE SECURITY DEFINER ROWS 10 SET search_path = public, pg_temp AS $$
BEGIN
    RETURN QUERY
    SELECT site_code::text COLLATE "default" FROM site
    WHERE site_project_id <> ALL (hidden) AND site_code <> ALL (passed_over)
    ORDER BY geom::geography <-> origin LIMIT most;
END $$;

-- Codes of site or site_visit that fit what was typed. The fit is 0 for the very code, 1 where the code starts
-- with it, 2 where the code holds it and, only when nothing else fits, 3 for one slip.
CREATE FUNCTION quadrat.codes_fitting(target text, typed text, hidden integer[], most integer)
RETURNS TABLE (code text, fit integer)
LANGUAGE plpgsql STABLE SECURITY DEFINER ROWS 20 SET search_path = public, pg_temp SET enable_seqscan = off AS $$
DECLARE
    -- A trigram index finds nothing shorter, and one slip in fewer characters would fit too many codes.
    shortest_part CONSTANT integer := 3;
    shortest_with_slip CONSTANT integer := 4;
    last_character CONSTANT text := chr(1114111);
    wanted CONSTANT text := quadrat.folded(typed);
    folded CONSTANT text := format('(quadrat.folded(%I) COLLATE "C")', target || '_code');
    seen CONSTANT text := format(
        'SELECT %I::text COLLATE "default", $1 FROM %I WHERE site_project_id <> ALL ($2) AND %s AND ',
        target || '_code', target, CASE target WHEN 'site_visit' THEN 'project_id <> ALL ($2)' ELSE 'true' END);
    starting integer;
    shared integer;
BEGIN
    RETURN QUERY EXECUTE seen || format('%I = $3', target || '_code') USING 0, hidden, typed;
    IF wanted = '' THEN
        RETURN;
    END IF;
    RETURN QUERY EXECUTE seen || format('%1$s >= $3 AND %1$s < $4 ORDER BY %1$s LIMIT $5', folded)
        USING 1, hidden, wanted, wanted || last_character, most;
    GET DIAGNOSTICS starting = ROW_COUNT;
    IF starting < most AND length(wanted) >= shortest_part THEN
        RETURN QUERY EXECUTE seen || folded || ' LIKE $3 LIMIT $4' USING 2, hidden, '%' || wanted || '%', most;
        IF NOT FOUND AND length(wanted) >= shortest_with_slip THEN
            -- A code agrees with the word up to the slip, so that lies within the start which the word shares with a neighbour in the index.
            EXECUTE format(
                'SELECT max(at) FROM generate_series(0, length($1)) AS at, (
                     (SELECT %1$s FROM %2$I WHERE %1$s < $1 ORDER BY 1 DESC LIMIT 1) UNION ALL
                     (SELECT %1$s FROM %2$I WHERE %1$s >= $1 ORDER BY 1 LIMIT 1)) AS neighbour (code)
                 WHERE starts_with(code, left($1, at))', folded, target) INTO shared USING wanted;
            RETURN QUERY EXECUTE seen || folded || ' = ANY ((SELECT $3)::text[]) LIMIT $4'
                USING 3, hidden, quadrat.slips(wanted, shared), most;
        END IF;
    END IF;
END $$;

-- Everything one slip away, up to a position: a character dropped, added, changed, or swapped with its neighbour.
DROP FUNCTION quadrat.slips;
CREATE FUNCTION quadrat.slips(word text, latest integer) RETURNS text[] LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE AS $$
BEGIN
    RETURN ARRAY(
        SELECT left(word, at) || unnest(ARRAY[substr(word, at + 2), reverse(substr(word, at + 1, 2)) || substr(word, at + 3)])
        FROM generate_series(0, latest) AS at
        UNION ALL
        SELECT left(word, at) || letter || substr(word, at + dropped + 1)
        FROM generate_series(0, latest) AS at, generate_series(0, 1) AS dropped,
             string_to_table('abcdefghijklmnopqrstuvwxyz0123456789', NULL) AS letter);
END $$;

-- Every request reads this table, so a writer clears the rows before its own. It skips those that another writer is
-- clearing, and so still waits for nobody. Under a stricter isolation level it could not skip them.
CREATE OR REPLACE FUNCTION quadrat.note_data_change() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
BEGIN
    INSERT INTO quadrat.data_change DEFAULT VALUES ON CONFLICT DO NOTHING;
    IF FOUND AND current_setting('transaction_isolation') = 'read committed' THEN
        DELETE FROM quadrat.data_change WHERE ctid = ANY (ARRAY(
            SELECT ctid FROM quadrat.data_change WHERE transaction_id <> pg_current_xact_id() FOR UPDATE SKIP LOCKED));
    END IF;
    RETURN NULL;
END $$;

-- Every row has its name. As an outer join, that is not looked up for a reader who does not ask for it.
CREATE OR REPLACE VIEW query.occurrence WITH (security_invoker) AS
SELECT cover.site_visit_code,
       cover.project_id,
       name.taxon_accepted_code,
       cover.code_adjudicated,
       cover.name_original,
       cover.cover_type_id,
       cover.cover_percent,
       cover.cover_percent = 0 AS trace,
       cover.dead_status
FROM vegetation_cover AS cover
LEFT JOIN taxon_all AS name ON name.taxon_code = cover.code_adjudicated
WHERE cover.cover_percent >= 0;

-- Exports read these too, and are kept until the data change.
DO $$
DECLARE
    name text;
BEGIN
    FOREACH name IN ARRAY ARRAY['vegbank_concept', 'checklist_edition', 'cover_scale', 'term_spelling', 'revision'] LOOP
        EXECUTE format('CREATE TRIGGER note_data_change AFTER INSERT OR UPDATE OR DELETE OR TRUNCATE ON quadrat.%I
            FOR EACH STATEMENT EXECUTE FUNCTION quadrat.note_data_change()', name);
    END LOOP;
END $$;
