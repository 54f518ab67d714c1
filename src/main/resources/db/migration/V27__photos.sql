-- A picture is known by the SHA-256 of its copy without metadata. That names the copy's file too, and with "-small" its
-- thumbnail's. An original's file is named by its own SHA-256 and an extension.
CREATE TABLE quadrat.picture_file (
    file_name text COLLATE "C" PRIMARY KEY,
    in_bucket boolean NOT NULL DEFAULT false,
    unused_since timestamptz
);

-- A file has chunks unless it is in the bucket.
CREATE TABLE quadrat.picture_chunk (
    file_name text COLLATE "C" REFERENCES quadrat.picture_file ON DELETE CASCADE,
    ordinal integer,
    content bytea NOT NULL,
    PRIMARY KEY (file_name, ordinal)
);
-- Pictures are compressed already.
ALTER TABLE quadrat.picture_chunk ALTER content SET STORAGE EXTERNAL;

-- The pictures that a submission was sent, with what the camera noted, or why one was refused.
CREATE TABLE quadrat.draft_picture (
    picture_id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    submission_id uuid NOT NULL REFERENCES quadrat.submission ON DELETE CASCADE,
    upload_id bigint REFERENCES quadrat.upload ON DELETE CASCADE,
    account_id text NOT NULL,
    name text NOT NULL,
    checksum text COLLATE "C",
    original text COLLATE "C",
    refusal text CHECK ((refusal IS NULL) <> (checksum IS NULL)),
    taken_at timestamp,
    latitude float8,
    longitude float8,
    direction integer
);
CREATE INDEX ON quadrat.draft_picture (submission_id, name);
CREATE INDEX ON quadrat.draft_picture (upload_id);
CREATE INDEX ON quadrat.draft_picture (checksum);
CREATE INDEX ON quadrat.draft_picture (original);

-- Every picture that a project has published in any revision, since an earlier one can be restored.
CREATE TABLE quadrat.project_picture (
    project_id integer REFERENCES project (project_id) ON DELETE CASCADE,
    checksum text COLLATE "C",
    original text COLLATE "C",
    PRIMARY KEY (checksum, project_id)
);
CREATE INDEX ON quadrat.project_picture (project_id);
CREATE INDEX ON quadrat.project_picture (original);

CREATE TABLE photo (
    photo_id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    site_visit_code varchar(65) COLLATE "C" NOT NULL,
    file_name varchar(255) NOT NULL,
    caption varchar(1000),
    direction_deg numeric CHECK (direction_deg BETWEEN 0 AND 360),
    view_name varchar(60),
    photographer varchar(120),
    licence varchar(120),
    name_original varchar(120),
    code_adjudicated varchar(15) COLLATE "C" REFERENCES taxon_all ON UPDATE CASCADE,
    checksum varchar(64) COLLATE "C" NOT NULL,
    project_id integer NOT NULL,
    site_project_id integer NOT NULL,
    CHECK ((name_original IS NULL) = (code_adjudicated IS NULL)),
    FOREIGN KEY (site_visit_code, project_id, site_project_id)
        REFERENCES site_visit (site_visit_code, project_id, site_project_id) ON UPDATE CASCADE ON DELETE CASCADE
);
CREATE INDEX ON photo (site_visit_code, photo_id);
CREATE INDEX ON photo (project_id);
CREATE INDEX ON photo (code_adjudicated);
CREATE INDEX ON photo (checksum);
