-- The checklist. Its three tables refer to each other, so those keys are checked when a change is complete.

CREATE TABLE taxon_all (
    taxon_code varchar(15) COLLATE "C" PRIMARY KEY CHECK (taxon_code <> ''),
    taxon_name varchar(120) NOT NULL UNIQUE CHECK (taxon_name <> ''),
    taxon_author_id smallint REFERENCES taxon_author,
    taxon_status_id smallint NOT NULL REFERENCES taxon_status,
    taxon_accepted_code varchar(15) COLLATE "C" NOT NULL,
    kept_in_use boolean NOT NULL DEFAULT false,
    UNIQUE (taxon_code, taxon_accepted_code)
);
COMMENT ON COLUMN taxon_all.kept_in_use IS 'An edition dropped this name while records used it. A reviewer should look.';

CREATE TABLE taxon_hierarchy (
    taxon_genus_code varchar(15) COLLATE "C" PRIMARY KEY
        CONSTRAINT genus_is_listed REFERENCES taxon_all DEFERRABLE INITIALLY DEFERRED,
    taxon_family_id smallint NOT NULL REFERENCES taxon_family,
    taxon_category_id smallint NOT NULL REFERENCES taxon_category
);

CREATE TABLE taxon_accepted (
    taxon_accepted_code varchar(15) COLLATE "C" PRIMARY KEY,
    taxon_genus_code varchar(15) COLLATE "C" NOT NULL
        CONSTRAINT taxon_has_genus REFERENCES taxon_hierarchy DEFERRABLE INITIALLY DEFERRED,
    taxon_source_id smallint REFERENCES taxon_source,
    taxon_link text,
    taxon_level_id smallint NOT NULL REFERENCES taxon_level,
    taxon_habit_id smallint NOT NULL REFERENCES taxon_habit,
    taxon_native boolean,
    taxon_non_native boolean,
    -- An accepted name points to itself, which rules out chains and cycles of synonyms.
    CONSTRAINT accepted_name_is_its_own FOREIGN KEY (taxon_accepted_code, taxon_accepted_code)
        REFERENCES taxon_all (taxon_code, taxon_accepted_code) DEFERRABLE INITIALLY DEFERRED
);

ALTER TABLE taxon_all ADD CONSTRAINT name_has_accepted_taxon FOREIGN KEY (taxon_accepted_code)
    REFERENCES taxon_accepted DEFERRABLE INITIALLY DEFERRED;

CREATE INDEX ON taxon_all (taxon_accepted_code);
CREATE INDEX ON taxon_accepted (taxon_genus_code);

-- Codes that names had in earlier editions, so that old links resolve. A current code wins over a former one.
CREATE TABLE quadrat.former_taxon_code (
    former_code varchar(15) COLLATE "C" PRIMARY KEY,
    taxon_code varchar(15) COLLATE "C" NOT NULL REFERENCES taxon_all ON UPDATE CASCADE ON DELETE CASCADE
);
CREATE INDEX ON quadrat.former_taxon_code (taxon_code);

CREATE TABLE quadrat.checklist_edition (
    edition_id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    loaded_at timestamptz NOT NULL DEFAULT now(),
    loaded_by text NOT NULL,
    file_name text NOT NULL,
    names integer NOT NULL,
    added integer NOT NULL,
    removed integer NOT NULL,
    kept integer NOT NULL,
    moved integer NOT NULL,
    recoded integer NOT NULL,
    revised integer NOT NULL
);

-- Each copy of the application compares this with the version it has cached. Numbers come from a sequence, so one
-- that was seen inside a transaction that rolled back is never used again.
CREATE SEQUENCE quadrat.checklist_version_number;
CREATE TABLE quadrat.checklist_version (
    only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
    version bigint NOT NULL
);
INSERT INTO quadrat.checklist_version (version) VALUES (nextval('quadrat.checklist_version_number'));

CREATE FUNCTION quadrat.bump_checklist_version() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
BEGIN
    UPDATE quadrat.checklist_version SET version = nextval('quadrat.checklist_version_number');
    RETURN NULL;
END $$;
REVOKE ALL ON FUNCTION quadrat.bump_checklist_version() FROM PUBLIC;

DO $$
DECLARE
    target text;
BEGIN
    FOREACH target IN ARRAY ARRAY['taxon_all', 'taxon_accepted', 'taxon_hierarchy', 'quadrat.former_taxon_code',
            'taxon_author', 'taxon_category', 'taxon_family', 'taxon_habit', 'taxon_level', 'taxon_source',
            'taxon_status'] LOOP
        EXECUTE format('CREATE TRIGGER bump_checklist_version AFTER INSERT OR UPDATE OR DELETE OR TRUNCATE ON %s
            FOR EACH STATEMENT EXECUTE FUNCTION quadrat.bump_checklist_version()', target);
    END LOOP;
    FOREACH target IN ARRAY ARRAY['taxon_all', 'taxon_accepted', 'taxon_hierarchy', 'quadrat.former_taxon_code'] LOOP
        EXECUTE format('ALTER TABLE %s ENABLE ROW LEVEL SECURITY', target);
        EXECUTE format('CREATE POLICY anyone_reads ON %s FOR SELECT USING (true)', target);
        EXECUTE format('CREATE POLICY staff_write ON %s TO quadrat_app USING ((SELECT quadrat.is_staff()))', target);
        EXECUTE format('GRANT SELECT, INSERT, UPDATE, DELETE ON %s TO quadrat_app', target);
    END LOOP;
END $$;

GRANT SELECT ON taxon_all, taxon_accepted, taxon_hierarchy TO quadrat_public;
GRANT SELECT ON quadrat.checklist_version TO quadrat_app;

ALTER TABLE quadrat.checklist_edition ENABLE ROW LEVEL SECURITY;
CREATE POLICY staff_only ON quadrat.checklist_edition TO quadrat_app USING ((SELECT quadrat.is_staff()));
GRANT SELECT, INSERT ON quadrat.checklist_edition TO quadrat_app;
