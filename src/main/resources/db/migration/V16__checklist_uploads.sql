-- An edition between its upload and its confirmation. Each reviewer has at most one.
CREATE TABLE quadrat.checklist_upload (
    account_id text PRIMARY KEY,
    upload_id bigint GENERATED ALWAYS AS IDENTITY,
    file_name text NOT NULL,
    content bytea NOT NULL
);

ALTER TABLE quadrat.checklist_upload ENABLE ROW LEVEL SECURITY;
GRANT SELECT, INSERT, DELETE ON quadrat.checklist_upload TO quadrat_app;
CREATE POLICY own ON quadrat.checklist_upload TO quadrat_app
    USING ((SELECT quadrat.is_staff()) AND account_id = (SELECT quadrat.viewer()));
