-- A row for each transaction that changed published data, from which every copy of the application can tell that
-- what it has cached is out of date. Writers only add rows, so they never wait for each other here.
CREATE TABLE quadrat.data_change (
    transaction_id xid8 DEFAULT pg_current_xact_id(),
    began_at timestamptz DEFAULT now(),
    PRIMARY KEY (transaction_id, began_at)
);
ALTER TABLE quadrat.data_change ENABLE ROW LEVEL SECURITY;
GRANT SELECT ON quadrat.data_change TO quadrat_app;
CREATE POLICY read ON quadrat.data_change FOR SELECT TO quadrat_app USING (true);

CREATE FUNCTION quadrat.note_data_change() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
BEGIN
    INSERT INTO quadrat.data_change DEFAULT VALUES ON CONFLICT DO NOTHING;
    RETURN NULL;
END $$;
REVOKE ALL ON FUNCTION quadrat.note_data_change() FROM PUBLIC;

DO $$
DECLARE
    target regclass;
BEGIN
    FOR target IN
        SELECT oid FROM pg_class
        WHERE relkind = 'r'
          AND (relnamespace = 'public'::regnamespace OR oid IN ('quadrat.site_exact'::regclass, 'quadrat.term_use'::regclass))
          AND NOT EXISTS (SELECT FROM pg_depend WHERE objid = pg_class.oid AND deptype = 'e')
    LOOP
        EXECUTE format('CREATE TRIGGER note_data_change AFTER INSERT OR UPDATE OR DELETE OR TRUNCATE ON %s
            FOR EACH STATEMENT EXECUTE FUNCTION quadrat.note_data_change()', target);
    END LOOP;
END $$;
