-- Whom and what to cite.

CREATE TABLE project_citations (
    project_citation_id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    project_code varchar(30) COLLATE "C" NOT NULL,
    citation_short varchar(250),
    citation_long varchar(2000) NOT NULL,
    citation_url varchar(2000),
    project_id integer NOT NULL,
    FOREIGN KEY (project_code, project_id)
        REFERENCES project (project_code, project_id) ON UPDATE CASCADE ON DELETE CASCADE
);
CREATE INDEX ON project_citations (project_code);

CREATE TABLE project_person (
    project_person_id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    project_code varchar(30) COLLATE "C" NOT NULL,
    person_id smallint NOT NULL REFERENCES personnel,
    role varchar(30) NOT NULL
        CHECK (role IN ('author', 'principal investigator', 'contact', 'field assistant', 'taxonomist', 'other')),
    orcid varchar(40) CHECK (orcid ~ '^(\d{4}-){3}\d{3}[\dX]$'),
    affiliation varchar(250),
    project_id integer NOT NULL,
    UNIQUE (project_code, person_id, role),
    FOREIGN KEY (project_code, project_id)
        REFERENCES project (project_code, project_id) ON UPDATE CASCADE ON DELETE CASCADE
);

CREATE TABLE database_version (
    version_number varchar(30) COLLATE "C" PRIMARY KEY,
    released_at timestamptz NOT NULL DEFAULT now(),
    snapshot_id text COLLATE "C" NOT NULL UNIQUE REFERENCES quadrat.snapshot
);
COMMENT ON TABLE database_version IS 'The numbered versions of the whole public archive.';
COMMENT ON COLUMN database_version.version_number IS 'The number by which the version is cited.';
COMMENT ON COLUMN database_version.released_at IS 'When it was made.';
COMMENT ON COLUMN database_version.snapshot_id IS 'The snapshot that holds its data, at /snapshots/ID.';
