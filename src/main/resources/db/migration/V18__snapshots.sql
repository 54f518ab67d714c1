-- A snapshot holds only what the public could see when it was made. Nothing can change it but withdrawal.
CREATE TABLE quadrat.snapshot (
    snapshot_id text COLLATE "C" PRIMARY KEY,
    account_id text NOT NULL,
    created_at timestamptz NOT NULL DEFAULT now(),
    title varchar(250) NOT NULL,
    authors text NOT NULL,
    description text NOT NULL,
    selection text NOT NULL,
    summary text NOT NULL,
    checklist text NOT NULL,
    visits integer NOT NULL,
    sites integer NOT NULL,
    bytes bigint NOT NULL,
    sha256 text NOT NULL,
    files text NOT NULL,
    projects text NOT NULL,
    withdrawn_at timestamptz,
    withdrawal_notice text,
    CHECK ((withdrawn_at IS NULL) = (withdrawal_notice IS NULL))
);
CREATE INDEX ON quadrat.snapshot (created_at, snapshot_id);

CREATE TABLE quadrat.snapshot_chunk (
    snapshot_id text COLLATE "C" REFERENCES quadrat.snapshot,
    ordinal integer,
    content bytea NOT NULL,
    PRIMARY KEY (snapshot_id, ordinal)
);
-- A zip does not compress again.
ALTER TABLE quadrat.snapshot_chunk ALTER content SET STORAGE EXTERNAL;

-- What a bundle reveals, by code and with no foreign key, because it outlives the records.
CREATE TABLE quadrat.snapshot_project (
    snapshot_id text COLLATE "C" REFERENCES quadrat.snapshot,
    project_code varchar(30) COLLATE "C",
    PRIMARY KEY (snapshot_id, project_code)
);

CREATE TABLE quadrat.snapshot_site (
    snapshot_id text COLLATE "C" REFERENCES quadrat.snapshot,
    site_code varchar(50) COLLATE "C",
    generalised_km smallint,
    PRIMARY KEY (site_code, snapshot_id)
);

ALTER TABLE quadrat.snapshot ENABLE ROW LEVEL SECURITY;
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
            ALTER TABLE quadrat.%1$I ENABLE ROW LEVEL SECURITY;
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
