-- What reviewers and revisions have made of the names that crews wrote.
CALL quadrat.clear_access('quadrat.earlier_decision', 'quadrat.name_change');

GRANT SELECT ON quadrat.earlier_decision TO quadrat_app;
CREATE POLICY read ON quadrat.earlier_decision FOR SELECT TO quadrat_app
    USING (project_id IN (SELECT project_id FROM project) AND site_project_id IN (SELECT project_id FROM project)
        AND NOT quadrat.is_withheld_from_viewer(project_id, name_original));

-- A decision is copied to every visit that it covers, so its note can tell of a generalised site from an exact one.
CREATE OR REPLACE FUNCTION quadrat.is_noted_at_generalised_site(of_project integer, written text, note text) RETURNS boolean
LANGUAGE plpgsql STABLE SECURITY DEFINER SET search_path = public, pg_temp AS $$
BEGIN
    RETURN EXISTS (
        SELECT FROM quadrat.name_change JOIN site_visit USING (site_visit_code, project_id) JOIN site USING (site_code)
        WHERE project_id = of_project AND name_original = written AND reason = note AND generalised_km IS NOT NULL);
END $$;

GRANT SELECT, INSERT ON quadrat.name_change TO quadrat_app;
CREATE POLICY read ON quadrat.name_change FOR SELECT TO quadrat_app USING (
    EXISTS (SELECT FROM quadrat.visit_with_notes AS visit
            WHERE visit.site_visit_code = name_change.site_visit_code AND visit.project_id = name_change.project_id)
    AND NOT quadrat.is_withheld_from_viewer(project_id, name_original)
    AND ((SELECT quadrat.is_staff())
        OR project_id IN (SELECT project_id FROM project WHERE owner_id IN (SELECT quadrat.organizations_as('member')))
        OR NOT quadrat.is_noted_at_generalised_site(project_id, name_original, reason)));
CREATE POLICY append ON quadrat.name_change FOR INSERT TO quadrat_app WITH CHECK ((SELECT quadrat.is_staff()));

-- A written name without its case, spaces and punctuation. earlier_decision stores its result.
CREATE OR REPLACE FUNCTION quadrat.name_key(name text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN regexp_replace(lower(normalize(name, NFKD) COLLATE "C"), '[^a-z0-9?]+', '', 'g');

CREATE OR REPLACE FUNCTION quadrat.gather_decisions(of_project integer) RETURNS void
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

CREATE OR REPLACE FUNCTION quadrat.gather_revised_decisions() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    PERFORM quadrat.gather_decisions(NEW.project_id);
    RETURN NULL;
END $$;

CREATE OR REPLACE TRIGGER gather_decisions AFTER INSERT ON quadrat.revision
FOR EACH ROW EXECUTE FUNCTION quadrat.gather_revised_decisions();

-- The adjudications that a project's latest revision brought, each with the one that it displaced, if any.
CREATE OR REPLACE FUNCTION quadrat.revised_names(of_project integer)
RETURNS TABLE (site_visit_code text, name_original text, from_name text, to_name text)
LANGUAGE sql STABLE SET search_path = public, pg_temp AS $$
    WITH before AS (
        SELECT DISTINCT cells ->> 'site_visit_code' COLLATE "C" AS visit, cells ->> 'name_original' AS written,
               cells ->> 'name_adjudicated' AS name
        FROM quadrat.revision_row
        WHERE table_name = ANY (${taxon_tables}) AND revision_id = (
            SELECT revision_id FROM quadrat.revision WHERE project_id = of_project ORDER BY number DESC OFFSET 1 LIMIT 1)),
    after AS (
        SELECT DISTINCT record.site_visit_code::text AS visit, record.name_original::text AS written, taxon_name::text AS name
        FROM quadrat.named_record AS record JOIN taxon_all ON taxon_code = code_adjudicated
        WHERE record.site_visit_code = ANY (ARRAY(
            SELECT visit.site_visit_code FROM site_visit AS visit
            WHERE project_code = (SELECT project_code FROM project WHERE project_id = of_project))))
    SELECT visit, written, gone.name, come.name
    FROM (TABLE after EXCEPT TABLE before) AS come
    LEFT JOIN (TABLE before EXCEPT TABLE after) AS gone USING (visit, written)
$$;

-- An import that replaces a project, or the return to an earlier revision, can change names with no decision behind it.
-- This runs at commit, after a submission has written down its reviewer's decisions, and fills in the rest.
CREATE OR REPLACE FUNCTION quadrat.record_revised_names() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = public, pg_temp AS $$
BEGIN
    INSERT INTO quadrat.name_change (project_id, site_visit_code, name_original, from_name, to_name, reason, decided_by)
    SELECT NEW.project_id, site_visit_code, name_original, from_name, to_name,
           format('Revision %s. %s', NEW.number, NEW.note),
           coalesce((SELECT full_name FROM quadrat.account WHERE account_id = quadrat.viewer()), 'Operator')
    FROM quadrat.revised_names(NEW.project_id) AS revised
    WHERE from_name IS NOT NULL AND revised.to_name IS DISTINCT FROM (
        SELECT known.to_name FROM quadrat.name_change AS known
        WHERE known.site_visit_code = revised.site_visit_code AND known.name_original = revised.name_original
          AND known.project_id = NEW.project_id
        ORDER BY name_change_id DESC LIMIT 1);
    RETURN NULL;
END $$;

DROP TRIGGER IF EXISTS record_revised_names ON quadrat.revision;
CREATE CONSTRAINT TRIGGER record_revised_names AFTER INSERT ON quadrat.revision DEFERRABLE INITIALLY DEFERRED
FOR EACH ROW WHEN (NEW.number > 1) EXECUTE FUNCTION quadrat.record_revised_names();
