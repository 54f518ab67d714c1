-- A written name without its case, spaces and punctuation.
CREATE FUNCTION quadrat.name_key(name text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN regexp_replace(lower(normalize(name, NFKD) COLLATE "C"), '[^a-z0-9?]+', '', 'g');

-- The records of the three tables that name a taxon.
CREATE VIEW quadrat.named_record WITH (security_invoker) AS
SELECT site_visit_code, name_original, code_adjudicated, project_id, site_project_id FROM vegetation_cover
UNION ALL
SELECT site_visit_code, name_original, code_adjudicated, project_id, site_project_id FROM tree_structure
UNION ALL
SELECT site_visit_code, name_original, code_adjudicated, project_id, site_project_id FROM shrub_structure;
GRANT SELECT ON quadrat.named_record TO quadrat_app;

-- Where a project's records carry another name than the one written. It spares the matcher a search of every record.
CREATE TABLE quadrat.earlier_decision (
    project_id integer REFERENCES project (project_id) ON DELETE CASCADE,
    site_project_id integer REFERENCES project (project_id) ON DELETE CASCADE,
    name_original varchar(120),
    taxon_code varchar(15) COLLATE "C" REFERENCES taxon_all ON UPDATE CASCADE ON DELETE CASCADE,
    name_key text COLLATE "C" NOT NULL GENERATED ALWAYS AS (quadrat.name_key(name_original)) STORED,
    PRIMARY KEY (project_id, site_project_id, name_original, taxon_code)
);
CREATE INDEX ON quadrat.earlier_decision (name_key);
CREATE INDEX ON quadrat.earlier_decision (taxon_code);

ALTER TABLE quadrat.earlier_decision ENABLE ROW LEVEL SECURITY;
GRANT SELECT ON quadrat.earlier_decision TO quadrat_app;
CREATE POLICY read ON quadrat.earlier_decision FOR SELECT TO quadrat_app
    USING (project_id IN (SELECT project_id FROM project) AND site_project_id IN (SELECT project_id FROM project));

CREATE FUNCTION quadrat.gather_decisions(of_project integer) RETURNS void
LANGUAGE plpgsql SECURITY DEFINER SET search_path = public, pg_temp AS $$
DECLARE
    visits CONSTANT text[] := ARRAY(
        SELECT site_visit_code FROM site_visit
        WHERE project_code = (SELECT project_code FROM project WHERE project_id = of_project));
BEGIN
    DELETE FROM quadrat.earlier_decision WHERE project_id = of_project;
    INSERT INTO quadrat.earlier_decision (project_id, site_project_id, name_original, taxon_code)
    SELECT of_project, site_project_id, name_original, code_adjudicated
    FROM (SELECT DISTINCT site_project_id, name_original, code_adjudicated
          FROM quadrat.named_record WHERE site_visit_code = ANY (visits)) AS used
    JOIN taxon_all ON taxon_code = code_adjudicated
    WHERE name_original <> taxon_name;
END $$;

CREATE FUNCTION quadrat.gather_revised_decisions() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    PERFORM quadrat.gather_decisions(NEW.project_id);
    RETURN NULL;
END $$;

CREATE TRIGGER gather_decisions AFTER INSERT ON quadrat.revision
FOR EACH ROW EXECUTE FUNCTION quadrat.gather_revised_decisions();

SELECT quadrat.gather_decisions(project_id) FROM project;
