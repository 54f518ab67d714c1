-- Schema public holds AKVEG's tables under AKVEG's names, schema query the ready-made queries, and
-- schema quadrat everything else.
CREATE EXTENSION IF NOT EXISTS postgis;
CREATE EXTENSION IF NOT EXISTS pg_trgm;
CREATE SCHEMA IF NOT EXISTS quadrat;
CREATE SCHEMA query;

DO $$
DECLARE
    name text;
BEGIN
    FOREACH name IN ARRAY ARRAY['quadrat_app', 'quadrat_public'] LOOP
        IF NOT EXISTS (SELECT FROM pg_roles WHERE rolname = name) THEN
            EXECUTE format('CREATE ROLE %I', name);
        END IF;
    END LOOP;
END $$;

GRANT USAGE ON SCHEMA quadrat, query TO quadrat_app;
GRANT USAGE ON SCHEMA query TO quadrat_public;

-- A function that runs with its owner's rights must never be within the public role's reach.
ALTER DEFAULT PRIVILEGES REVOKE EXECUTE ON FUNCTIONS FROM PUBLIC;
ALTER DEFAULT PRIVILEGES GRANT EXECUTE ON FUNCTIONS TO quadrat_app;

-- The viewer, which the application sets for each transaction. Unset, it is the public. Only policies for
-- quadrat_app call these: any role can set a setting, so those for quadrat_public read none.
CREATE FUNCTION quadrat.viewer() RETURNS text LANGUAGE sql STABLE PARALLEL SAFE
RETURN nullif(current_setting('quadrat.account', true), '');

CREATE FUNCTION quadrat.is_staff() RETURNS boolean LANGUAGE sql STABLE PARALLEL SAFE
RETURN coalesce(current_setting('quadrat.staff', true) = 'true', false);

CREATE FUNCTION quadrat.is_admin() RETURNS boolean LANGUAGE sql STABLE PARALLEL SAFE
RETURN coalesce(current_setting('quadrat.admin', true) = 'true', false);

-- The organizations in which the viewer has at least this role: member, contributor or manager.
CREATE FUNCTION quadrat.organizations_as(role text) RETURNS SETOF smallint LANGUAGE sql STABLE PARALLEL SAFE ROWS 2
RETURN unnest(nullif(current_setting('quadrat.' || role || '_of', true), '')::smallint[]);

-- Keys are smallint, and dry runs are rolled-back writes. A sequence would spend its keys on those.
CREATE FUNCTION quadrat.next_key(vocabulary text) RETURNS smallint
LANGUAGE plpgsql SECURITY DEFINER SET search_path = public, pg_temp AS $$
DECLARE
    key smallint;
BEGIN
    PERFORM pg_advisory_xact_lock(hashtext('vocabulary ' || vocabulary));
    EXECUTE format('SELECT coalesce(max(%I), 0) + 1 FROM %I', vocabulary || '_id', vocabulary) INTO key;
    RETURN key;
END $$;

CREATE PROCEDURE pg_temp.create_vocabulary(name text, key text, key_type text, term text) LANGUAGE plpgsql AS $$
BEGIN
    EXECUTE format(
        $sql$
        CREATE TABLE %1$I (
            %2$I %3$s PRIMARY KEY,
            %4$I varchar(120) NOT NULL UNIQUE CHECK (%4$I <> ''),
            definition text
        );
        ALTER TABLE %1$I ENABLE ROW LEVEL SECURITY;
        GRANT SELECT ON %1$I TO quadrat_public;
        GRANT SELECT, INSERT, UPDATE, DELETE ON %1$I TO quadrat_app;
        CREATE POLICY read ON %1$I FOR SELECT USING (true);
        CREATE POLICY curate ON %1$I TO quadrat_app USING ((SELECT quadrat.is_staff()));
        $sql$,
        name, key, key_type, term);
END $$;

DO $$
DECLARE
    name text;
    code CONSTANT text := 'varchar(15) COLLATE "C"';
    numbered CONSTANT text := 'smallint DEFAULT quadrat.next_key(%L)';
BEGIN
    FOREACH name IN ARRAY ARRAY[
        'completion', 'cover_method', 'cover_type', 'crown_class', 'data_tier', 'disturbance',
        'disturbance_severity', 'drainage', 'geomorphology', 'height_type', 'location_type', 'macrotopography',
        'microtopography', 'moisture', 'organization', 'organization_type', 'personnel', 'perspective',
        'physiography', 'positional_accuracy', 'restrictive_type', 'scope', 'shrub_class', 'soil_class',
        'source_type', 'structural_group', 'taxon_author', 'taxon_category', 'taxon_family', 'taxon_habit',
        'taxon_level', 'taxon_source', 'taxon_status'
    ] LOOP
        CALL pg_temp.create_vocabulary(name, name || '_id', format(numbered, name), name);
    END LOOP;

    FOREACH name IN ARRAY ARRAY[
        'ground_element', 'soil_horizon_suffix', 'soil_horizon_type', 'soil_hue', 'soil_structure', 'soil_texture',
        'structural_class'
    ] LOOP
        CALL pg_temp.create_vocabulary(name, name || '_code', code, name);
    END LOOP;

    CALL pg_temp.create_vocabulary('soil_nonmatrix_features', 'nonmatrix_feature_code', code, 'nonmatrix_feature');
    CALL pg_temp.create_vocabulary('h_datum', 'h_datum_epsg', 'integer', 'h_datum');
    CALL pg_temp.create_vocabulary(
        'plot_dimensions', 'plot_dimensions_id', format(numbered, 'plot_dimensions'), 'plot_dimensions_m');
END $$;

DROP PROCEDURE pg_temp.create_vocabulary;

ALTER TABLE ground_element
    ADD element_type varchar(10) NOT NULL DEFAULT 'both' CHECK (element_type IN ('abiotic', 'ground', 'both'));
ALTER TABLE taxon_author ALTER taxon_author TYPE varchar(250);
ALTER TABLE taxon_source ADD taxon_citation text;
ALTER TABLE taxon_status ADD own_taxon boolean NOT NULL DEFAULT false;

-- Datasets add terms to these three. An unlisted term shows only to those who see a project that uses it.
ALTER TABLE personnel ADD listed boolean NOT NULL DEFAULT false;
ALTER TABLE plot_dimensions ADD listed boolean NOT NULL DEFAULT false;
ALTER TABLE organization
    ADD organization_type_id smallint REFERENCES organization_type,
    ADD slug varchar(130) COLLATE "C" NOT NULL UNIQUE CHECK (slug ~ '^[a-z0-9]+(-[a-z0-9]+)*$'),
    ADD listed boolean NOT NULL DEFAULT false;

CREATE FUNCTION quadrat.give_slug() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = public, pg_temp AS $$
DECLARE
    unaccented text := regexp_replace(normalize(NEW.organization, NFKD), '[\u0300-\u036f]', '', 'g');
    stem text := trim(BOTH '-' FROM left(regexp_replace(lower(unaccented COLLATE "C"), '[^a-z0-9]+', '-', 'g'), 120));
    attempt integer := 1;
BEGIN
    stem := coalesce(nullif(stem, ''), 'organization');
    NEW.slug := stem;
    WHILE EXISTS (SELECT FROM organization WHERE slug = NEW.slug) LOOP
        attempt := attempt + 1;
        NEW.slug := stem || '-' || attempt;
    END LOOP;
    RETURN NEW;
END $$;

CREATE TRIGGER give_slug BEFORE INSERT ON organization
FOR EACH ROW WHEN (NEW.slug IS NULL) EXECUTE FUNCTION quadrat.give_slug();

-- Old and variant spellings. A null term means that the term was retired with no successor.
CREATE TABLE quadrat.term_spelling (
    vocabulary text,
    spelling text,
    term text,
    PRIMARY KEY (vocabulary, spelling)
);
ALTER TABLE quadrat.term_spelling ENABLE ROW LEVEL SECURITY;
GRANT SELECT, INSERT, UPDATE, DELETE ON quadrat.term_spelling TO quadrat_app;
CREATE POLICY read ON quadrat.term_spelling FOR SELECT TO quadrat_app USING (true);
CREATE POLICY curate ON quadrat.term_spelling TO quadrat_app USING ((SELECT quadrat.is_staff()));
