-- The checklist, its editions, and other systems' codes for its taxa.

CREATE OR REPLACE FUNCTION quadrat.bump_checklist_version() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
BEGIN
    UPDATE quadrat.checklist_version SET version = nextval('quadrat.checklist_version_number');
    RETURN NULL;
END $$;

DO $$
DECLARE
    name text;
    checklist CONSTANT text[] := ARRAY[
        'taxon_all', 'taxon_accepted', 'taxon_hierarchy', 'quadrat.former_taxon_code', 'quadrat.other_taxon_code'];
BEGIN
    FOREACH name IN ARRAY checklist || ARRAY[
        'taxon_author', 'taxon_category', 'taxon_family', 'taxon_habit', 'taxon_level', 'taxon_source', 'taxon_status'
    ] LOOP
        EXECUTE format(
            'CREATE OR REPLACE TRIGGER bump_checklist_version AFTER INSERT OR UPDATE OR DELETE OR TRUNCATE ON %s
             FOR EACH STATEMENT EXECUTE FUNCTION quadrat.bump_checklist_version()', name);
    END LOOP;
    FOREACH name IN ARRAY checklist LOOP
        CALL quadrat.clear_access(name);
        EXECUTE format(
            $sql$
            GRANT SELECT, INSERT, UPDATE, DELETE ON %1$s TO quadrat_app;
            CREATE POLICY anyone_reads ON %1$s FOR SELECT USING (true);
            CREATE POLICY staff_write ON %1$s TO quadrat_app USING ((SELECT quadrat.is_staff()));
            $sql$,
            name);
    END LOOP;
END $$;

GRANT SELECT ON taxon_all, taxon_accepted, taxon_hierarchy TO quadrat_public;

CALL quadrat.clear_access(
    'quadrat.checklist_version', 'quadrat.checklist_edition', 'quadrat.checklist_upload', 'quadrat.vegbank_concept');

GRANT SELECT ON quadrat.checklist_version TO quadrat_app;
CREATE POLICY read ON quadrat.checklist_version FOR SELECT TO quadrat_app USING (true);

GRANT SELECT, INSERT ON quadrat.checklist_edition TO quadrat_app;
CREATE POLICY staff_only ON quadrat.checklist_edition TO quadrat_app USING ((SELECT quadrat.is_staff()));

GRANT SELECT, INSERT, DELETE ON quadrat.checklist_upload TO quadrat_app;
CREATE POLICY own ON quadrat.checklist_upload TO quadrat_app
    USING ((SELECT quadrat.is_staff()) AND account_id = (SELECT quadrat.viewer()));

GRANT SELECT, INSERT, DELETE ON quadrat.vegbank_concept TO quadrat_app;
CREATE POLICY read ON quadrat.vegbank_concept FOR SELECT TO quadrat_app USING (true);
CREATE POLICY curate ON quadrat.vegbank_concept TO quadrat_app USING ((SELECT quadrat.is_staff()));

-- Which checklist gave an export its accepted names. Who loaded it, and from which file, stays with the staff.
CREATE OR REPLACE FUNCTION quadrat.checklist_in_words() RETURNS text
LANGUAGE sql STABLE SECURITY DEFINER SET search_path = public, pg_temp AS $$
    SELECT concat_ws(', ',
        (SELECT format('edition %s of %s', count(*), (max(loaded_at) AT TIME ZONE 'UTC')::date)
         FROM quadrat.checklist_edition HAVING count(*) > 0),
        (SELECT to_char(count(*), 'FM999,999,990') || ' names' FROM taxon_all))
$$;
