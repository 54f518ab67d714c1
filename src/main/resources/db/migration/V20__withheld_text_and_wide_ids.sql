-- Free text that is kept from outsiders. Its rows in AKVEG's tables hold the stand-in, as a generalised site's row holds
-- its cell's centre. An original name is withheld by its text, and a project's field whatever it comes to say.
CREATE TABLE quadrat.withheld_text (
    withheld_id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    project_id integer NOT NULL REFERENCES project (project_id) ON DELETE CASCADE,
    field text NOT NULL CHECK (field IN ('name_original', 'project_name', 'project_description', 'licence', 'citations')),
    true_text text NOT NULL,
    stand_in text NOT NULL UNIQUE GENERATED ALWAYS AS ('[withheld ' || withheld_id::text || ']') STORED,
    withheld_at timestamptz NOT NULL DEFAULT now()
);
CREATE UNIQUE INDEX withheld_names ON quadrat.withheld_text (project_id, true_text) WHERE field = 'name_original';
CREATE UNIQUE INDEX withheld_fields ON quadrat.withheld_text (project_id, field) WHERE field <> 'name_original';

-- For the distance between two spellings. The database's owner may install it.
CREATE EXTENSION IF NOT EXISTS fuzzystrmatch;

-- The words of each sensitive name, and the single words that may stand for it. Derived.
CREATE TABLE quadrat.sensitive_spelling (
    taxon_code varchar(15) COLLATE "C" PRIMARY KEY,
    parts text[] NOT NULL,
    codes text[] NOT NULL
);

-- The visits in which something other than a record's adjudicated name points to a sensitive taxon. Derived.
CREATE TABLE quadrat.sensitive_mention (
    site_code varchar(50) COLLATE "C",
    site_visit_code varchar(65) COLLATE "C",
    marked_code varchar(15) COLLATE "C",
    found_in text,
    generalised_km smallint NOT NULL,
    PRIMARY KEY (site_code, site_visit_code, marked_code, found_in)
);

-- Every revision and dry run numbers its rows anew, which could use up 32 bits.
ALTER TABLE vegetation_cover ALTER vegetation_cover_id TYPE bigint;
ALTER TABLE abiotic_top_cover ALTER abiotic_cover_id TYPE bigint;
ALTER TABLE whole_tussock_cover ALTER tussock_id TYPE bigint;
ALTER TABLE ground_cover ALTER ground_cover_id TYPE bigint;
ALTER TABLE structural_group_cover ALTER structural_cover_id TYPE bigint;
ALTER TABLE tree_structure ALTER tree_structure_id TYPE bigint;
ALTER TABLE shrub_structure ALTER shrub_structure_id TYPE bigint;
ALTER TABLE environment ALTER environment_id TYPE bigint;
ALTER TABLE soil_metrics ALTER soil_metric_id TYPE bigint;
ALTER TABLE soil_horizons ALTER soil_horizon_id TYPE bigint;

-- Provisioning used to give the owner CREATEROLE, with which PostgreSQL 15 lets it grant itself the server's files.
-- It may also give that up. From PostgreSQL 16 it may do neither. An owner of another name is the operator's own.
DO $$
BEGIN
    IF current_user = 'quadrat_owner' AND (SELECT rolcreaterole FROM pg_roles WHERE rolname = current_user) THEN
        ALTER ROLE quadrat_owner NOCREATEROLE;
    END IF;
EXCEPTION WHEN insufficient_privilege THEN
    RAISE WARNING 'quadrat_owner keeps CREATEROLE until provision.sql is run again.';
END $$;
