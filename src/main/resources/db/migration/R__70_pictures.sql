-- Who reads which picture. Knowing a checksum gives nothing: the viewer must see a row that refers to it.
CALL quadrat.clear_access('quadrat.draft_picture', 'quadrat.project_picture', 'quadrat.picture_file', 'quadrat.picture_chunk');
GRANT SELECT, INSERT, UPDATE, DELETE
    ON quadrat.draft_picture, quadrat.project_picture, quadrat.picture_file, quadrat.picture_chunk TO quadrat_app;

CREATE POLICY read ON quadrat.draft_picture FOR SELECT TO quadrat_app
    USING (submission_id IN (SELECT submission_id FROM quadrat.submission));
CREATE POLICY write ON quadrat.draft_picture TO quadrat_app
    USING (submission_id IN (
        SELECT submission_id FROM quadrat.submission
        WHERE organization_id IN (SELECT quadrat.organizations_as('contributor')) OR (SELECT quadrat.is_staff())));

CREATE POLICY own ON quadrat.project_picture FOR SELECT TO quadrat_app
    USING (project_id IN (SELECT project_id FROM project WHERE owner_id IN (SELECT quadrat.organizations_as('member'))));
CREATE POLICY curate ON quadrat.project_picture TO quadrat_app USING ((SELECT quadrat.is_staff()));

-- The pictures of which the viewer is an insider, and so may have the original.
CREATE OR REPLACE VIEW quadrat.held_picture WITH (security_invoker) AS
SELECT checksum, original FROM quadrat.project_picture
UNION ALL
SELECT checksum, original FROM quadrat.draft_picture;
GRANT SELECT ON quadrat.held_picture TO quadrat_app;

-- The first 64 characters of a copy's or a thumbnail's name are the picture's checksum.
CREATE POLICY read ON quadrat.picture_file FOR SELECT TO quadrat_app
    USING (EXISTS (SELECT FROM photo WHERE checksum = left(picture_file.file_name, 64))
        OR EXISTS (SELECT FROM quadrat.held_picture
                   WHERE checksum = left(picture_file.file_name, 64) OR original = picture_file.file_name));
CREATE POLICY keep ON quadrat.picture_file TO quadrat_app USING ((SELECT quadrat.is_admin()));

CREATE POLICY read ON quadrat.picture_chunk FOR SELECT TO quadrat_app
    USING (EXISTS (SELECT FROM quadrat.picture_file WHERE picture_file.file_name = picture_chunk.file_name));
CREATE POLICY keep ON quadrat.picture_chunk TO quadrat_app USING ((SELECT quadrat.is_admin()));
