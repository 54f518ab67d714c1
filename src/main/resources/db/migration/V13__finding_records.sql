-- Row-level security keeps these indexes from being used, so the functions here run as the owner. Each is told which
-- projects the viewer sees, so that hidden rows take no place in a limited list. Join their codes to a guarded table.

CREATE INDEX site_on_the_globe ON site USING gist ((geom::geography));

CREATE FUNCTION quadrat.nearest_sites(origin geography, projects integer[], passed_over text[], most integer)
RETURNS SETOF text LANGUAGE sql STABLE SECURITY DEFINER ROWS 10 SET search_path = public, pg_temp AS $$
    SELECT site_code FROM site
    WHERE site_project_id = ANY (projects) AND site_code <> ALL (passed_over)
    ORDER BY geom::geography <-> origin LIMIT most
$$;

-- A code without case, diacritics, spaces or punctuation.
CREATE FUNCTION quadrat.folded(code text) RETURNS text LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN lower(regexp_replace(normalize(code, NFKD), '[\u0300-\u036f\u2010-\u2015 -/:-@\[-`{-~]', '', 'g') COLLATE "default");

CREATE INDEX site_by_folded_code ON site ((quadrat.folded(site_code) COLLATE "C"));
CREATE INDEX site_by_part_of_code ON site USING gin ((quadrat.folded(site_code) COLLATE "C") gin_trgm_ops);
CREATE INDEX visit_by_folded_code ON site_visit ((quadrat.folded(site_visit_code) COLLATE "C"));
CREATE INDEX visit_by_part_of_code ON site_visit USING gin ((quadrat.folded(site_visit_code) COLLATE "C") gin_trgm_ops);

-- Everything one slip away: a character dropped, added, changed, or swapped with its neighbour.
CREATE FUNCTION quadrat.slips(word text) RETURNS text[] LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN ARRAY(
    SELECT DISTINCT left(word, at) || ending
    FROM generate_series(0, length(word)) AS at,
         string_to_table('abcdefghijklmnopqrstuvwxyz0123456789', NULL) AS letter,
         unnest(ARRAY[
             substr(word, at + 2),
             letter || substr(word, at + 1),
             letter || substr(word, at + 2),
             reverse(substr(word, at + 1, 2)) || substr(word, at + 3)]) AS ending);

-- Codes of site or site_visit that fit what was typed. The fit is 0 for the very code, 1 where the code starts
-- with it, 2 where the code holds it and, only when nothing else fits, 3 for one slip.
CREATE FUNCTION quadrat.codes_like(target text, typed text, projects integer[], most integer)
RETURNS TABLE (code text, fit integer)
LANGUAGE plpgsql STABLE SECURITY DEFINER ROWS 20 SET search_path = public, pg_temp SET enable_seqscan = off AS $$
DECLARE
    -- A trigram index finds nothing shorter, and one slip in fewer characters would fit too many codes.
    shortest_part CONSTANT integer := 3;
    shortest_with_slip CONSTANT integer := 4;
    wanted CONSTANT text := quadrat.folded(typed);
    folded CONSTANT text := format('(quadrat.folded(%I) COLLATE "C")', target || '_code');
    seen CONSTANT text := format(
        'SELECT %I::text COLLATE "default", $1 FROM %I WHERE site_project_id = ANY ($2) AND %s AND ',
        target || '_code', target, CASE target WHEN 'site_visit' THEN 'project_id = ANY ($2)' ELSE 'true' END);
    starting integer;
BEGIN
    RETURN QUERY EXECUTE seen || format('%I = $3', target || '_code') USING 0, projects, typed;
    IF wanted = '' THEN
        RETURN;
    END IF;
    RETURN QUERY EXECUTE seen || format('%1$s >= $3 AND %1$s < $4 ORDER BY %1$s LIMIT $5', folded)
        USING 1, projects, wanted, wanted || chr(1114111), most;
    GET DIAGNOSTICS starting = ROW_COUNT;
    IF starting < most AND length(wanted) >= shortest_part THEN
        RETURN QUERY EXECUTE seen || folded || ' LIKE $3 LIMIT $4' USING 2, projects, '%' || wanted || '%', most;
        IF NOT FOUND AND length(wanted) >= shortest_with_slip THEN
            RETURN QUERY EXECUTE seen || folded || ' = ANY ($3) LIMIT $4' USING 3, projects, quadrat.slips(wanted), most;
        END IF;
    END IF;
END $$;
