-- Row-level security keeps the spatial and text indexes from being used, so the searches here run as the owner. Each is
-- told which projects are hidden, so that their rows take no place in a limited list. Join the codes to a guarded table.

CREATE OR REPLACE FUNCTION quadrat.sites_nearest(origin geography, hidden integer[], passed_over text[], most integer)
RETURNS SETOF text LANGUAGE plpgsql STABLE SECURITY DEFINER ROWS 10 SET search_path = public, pg_temp AS $$
BEGIN
    RETURN QUERY
    SELECT site_code::text COLLATE "default" FROM site
    WHERE site_project_id <> ALL (hidden) AND site_code <> ALL (passed_over)
    ORDER BY geom::geography <-> origin LIMIT most;
END $$;

-- A code without case, diacritics, spaces or punctuation. The indexes on site and site_visit store its result.
CREATE OR REPLACE FUNCTION quadrat.folded(code text) RETURNS text LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN lower(regexp_replace(normalize(code, NFKD), '[\u0300-\u036f\u2010-\u2015 -/:-@\[-`{-~]', '', 'g') COLLATE "default");

-- Everything one slip away, up to a position: a character dropped, added, changed, or swapped with its neighbour.
CREATE OR REPLACE FUNCTION quadrat.slips(word text, latest integer) RETURNS text[] LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE AS $$
BEGIN
    RETURN ARRAY(
        SELECT left(word, at) || unnest(ARRAY[substr(word, at + 2), reverse(substr(word, at + 1, 2)) || substr(word, at + 3)])
        FROM generate_series(0, latest) AS at
        UNION ALL
        SELECT left(word, at) || letter || substr(word, at + dropped + 1)
        FROM generate_series(0, latest) AS at, generate_series(0, 1) AS dropped,
             string_to_table('abcdefghijklmnopqrstuvwxyz0123456789', NULL) AS letter);
END $$;

-- Codes of site or site_visit that fit what was typed. The fit is 0 for the very code, 1 where the code starts
-- with it, 2 where the code holds it and, only when nothing else fits, 3 for one slip.
CREATE OR REPLACE FUNCTION quadrat.codes_fitting(target text, typed text, hidden integer[], most integer)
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
