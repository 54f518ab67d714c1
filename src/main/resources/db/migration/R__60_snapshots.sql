-- A snapshot holds only what the public could see when it was made. Nothing can change it but withdrawal.
CALL quadrat.clear_access('quadrat.snapshot', 'quadrat.snapshot_chunk', 'quadrat.snapshot_project', 'quadrat.snapshot_site');

GRANT SELECT, INSERT, UPDATE (withdrawn_at, withdrawal_notice) ON quadrat.snapshot TO quadrat_app;
CREATE POLICY read ON quadrat.snapshot FOR SELECT TO quadrat_app USING (true);
CREATE POLICY make ON quadrat.snapshot FOR INSERT TO quadrat_app WITH CHECK (account_id = quadrat.viewer());
CREATE POLICY withdraw ON quadrat.snapshot FOR UPDATE TO quadrat_app USING ((SELECT quadrat.is_admin()));

DO $$
DECLARE
    name text;
BEGIN
    FOREACH name IN ARRAY ARRAY['snapshot_chunk', 'snapshot_project', 'snapshot_site'] LOOP
        -- Parts can be added only in the transaction that makes their snapshot.
        EXECUTE format(
            $sql$
            GRANT SELECT, INSERT ON quadrat.%1$I TO quadrat_app;
            CREATE POLICY make ON quadrat.%1$I FOR INSERT TO quadrat_app WITH CHECK (snapshot_id IN (
                SELECT snapshot_id FROM quadrat.snapshot WHERE account_id = quadrat.viewer() AND created_at = now()));
            CREATE POLICY oversee ON quadrat.%1$I TO quadrat_app USING ((SELECT quadrat.is_admin())) WITH CHECK (false);
            $sql$,
            name);
    END LOOP;
END $$;

GRANT DELETE ON quadrat.snapshot_chunk TO quadrat_app;
CREATE POLICY read ON quadrat.snapshot_chunk FOR SELECT TO quadrat_app USING (true);

CALL quadrat.clear_access('database_version');
GRANT SELECT ON database_version TO quadrat_app, quadrat_public;
GRANT INSERT ON database_version TO quadrat_app;
CREATE POLICY read ON database_version FOR SELECT USING (true);
CREATE POLICY release ON database_version FOR INSERT TO quadrat_app WITH CHECK ((SELECT quadrat.is_admin()));
