CREATE TABLE quadrat.revision (
    revision_id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    project_id integer NOT NULL REFERENCES project (project_id) ON DELETE CASCADE,
    number integer NOT NULL,
    published_at timestamptz NOT NULL DEFAULT now(),
    note text NOT NULL,
    added integer NOT NULL,
    changed integer NOT NULL,
    removed integer NOT NULL,
    UNIQUE (project_id, number)
);

-- A superseded revision's rows, as text by field name. They hold true coordinates, so only staff read them.
CREATE TABLE quadrat.revision_row (
    revision_id bigint REFERENCES quadrat.revision ON DELETE CASCADE,
    table_name text,
    ordinal integer,
    cells jsonb NOT NULL,
    PRIMARY KEY (revision_id, table_name, ordinal)
);

ALTER TABLE quadrat.revision ENABLE ROW LEVEL SECURITY;
ALTER TABLE quadrat.revision_row ENABLE ROW LEVEL SECURITY;
GRANT SELECT, INSERT ON quadrat.revision, quadrat.revision_row TO quadrat_app;
CREATE POLICY read ON quadrat.revision FOR SELECT TO quadrat_app USING (project_id IN (SELECT project_id FROM project));
CREATE POLICY curate ON quadrat.revision TO quadrat_app USING ((SELECT quadrat.is_staff()));
CREATE POLICY curate ON quadrat.revision_row TO quadrat_app USING ((SELECT quadrat.is_staff()));

-- Sites within about a metre of a point. Row-level security would keep the spatial index from being used, so this
-- runs as the owner. It returns hidden codes too: join its result to a guarded table.
CREATE FUNCTION quadrat.sites_at(longitude float8, latitude float8) RETURNS SETOF text
LANGUAGE sql STABLE STRICT SECURITY DEFINER ROWS 1 SET search_path = public, pg_temp AS $$
    SELECT site_code FROM site WHERE ST_DWithin(geom, ST_Point(longitude, latitude, 4269), 0.00001)
$$;

-- Null for a point that the projection cannot take, where ST_Transform would abort the transaction.
CREATE FUNCTION quadrat.transformed(point geometry, srid integer) RETURNS geometry LANGUAGE plpgsql STABLE AS $$
BEGIN
    RETURN ST_Transform(point, srid);
EXCEPTION WHEN internal_error THEN
    RETURN NULL;
END $$;

CREATE PROCEDURE quadrat.refresh_statistics() LANGUAGE plpgsql SECURITY DEFINER SET search_path = public, pg_temp AS $$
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
