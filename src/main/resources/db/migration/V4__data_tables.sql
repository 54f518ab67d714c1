-- Measurements are numeric with no fixed scale, so that every digit given is kept and none is invented.
-- Codes collate as "C": the order of a download is then the same on every server.

CREATE TABLE project (
    project_code varchar(30) COLLATE "C" PRIMARY KEY CHECK (project_code <> ''),
    project_name varchar(250) NOT NULL UNIQUE,
    originator_id smallint NOT NULL REFERENCES organization,
    funder_id smallint NOT NULL REFERENCES organization,
    manager_id smallint NOT NULL REFERENCES personnel,
    completion_id smallint NOT NULL REFERENCES completion,
    year_start smallint NOT NULL CHECK (year_start BETWEEN 1900 AND 2200),
    year_end smallint CHECK (year_end BETWEEN year_start AND 2200),
    project_description varchar(500) NOT NULL,
    private boolean NOT NULL,
    private_until date,
    source_type_id smallint REFERENCES source_type,
    acquisition_date date,
    licence varchar(250),
    citations varchar(4000),
    project_id integer GENERATED ALWAYS AS IDENTITY UNIQUE,
    owner_id smallint NOT NULL REFERENCES organization,
    invented boolean NOT NULL DEFAULT false,
    withdrawn boolean NOT NULL DEFAULT false,
    published_at timestamptz NOT NULL DEFAULT now(),
    UNIQUE (project_code, project_id)
);

-- Sites, visits and observations repeat the numbers of the projects on which their visibility depends, so
-- that a policy needs no join. Foreign keys keep those copies true.
CREATE TABLE site (
    site_code varchar(50) COLLATE "C" PRIMARY KEY CHECK (site_code <> ''),
    establishing_project_code varchar(30) COLLATE "C" NOT NULL,
    perspective_id smallint NOT NULL REFERENCES perspective,
    cover_method_id smallint NOT NULL REFERENCES cover_method,
    plot_dimensions_id smallint NOT NULL REFERENCES plot_dimensions,
    h_datum_epsg integer NOT NULL REFERENCES h_datum CHECK (h_datum_epsg = 4269),
    latitude_dd numeric NOT NULL CHECK (latitude_dd BETWEEN -90 AND 90),
    longitude_dd numeric NOT NULL CHECK (longitude_dd BETWEEN -180 AND 180),
    h_error_m numeric CHECK (h_error_m >= 0),
    positional_accuracy_id smallint NOT NULL REFERENCES positional_accuracy,
    location_type_id smallint NOT NULL REFERENCES location_type,
    generalised_km smallint CHECK (generalised_km IN (1, 10, 100)),
    geom geometry(Point, 4269) GENERATED ALWAYS AS (ST_Point(longitude_dd::float8, latitude_dd::float8, 4269)) STORED,
    site_project_id integer NOT NULL,
    UNIQUE (site_code, site_project_id),
    FOREIGN KEY (establishing_project_code, site_project_id)
        REFERENCES project (project_code, project_id) ON DELETE CASCADE
);
CREATE INDEX ON site (establishing_project_code);
CREATE INDEX ON site USING gist (geom);

-- The true position of a generalised site, whose row in site holds only the public one.
CREATE TABLE quadrat.site_exact (
    site_code varchar(50) COLLATE "C" PRIMARY KEY,
    latitude_dd numeric NOT NULL CHECK (latitude_dd BETWEEN -90 AND 90),
    longitude_dd numeric NOT NULL CHECK (longitude_dd BETWEEN -180 AND 180),
    h_error_m numeric CHECK (h_error_m >= 0),
    positional_accuracy_id smallint NOT NULL REFERENCES positional_accuracy,
    geom geometry(Point, 4269) GENERATED ALWAYS AS (ST_Point(longitude_dd::float8, latitude_dd::float8, 4269)) STORED,
    site_project_id integer NOT NULL,
    FOREIGN KEY (site_code, site_project_id) REFERENCES site (site_code, site_project_id) ON DELETE CASCADE
);

CREATE TABLE site_visit (
    site_visit_code varchar(65) COLLATE "C" PRIMARY KEY CHECK (site_visit_code <> ''),
    project_code varchar(30) COLLATE "C" NOT NULL,
    site_code varchar(50) COLLATE "C" NOT NULL,
    data_tier_id smallint NOT NULL REFERENCES data_tier,
    scope_vascular_id smallint NOT NULL REFERENCES scope,
    scope_bryophyte_id smallint NOT NULL REFERENCES scope,
    scope_lichen_id smallint NOT NULL REFERENCES scope,
    observe_date date NOT NULL CHECK (observe_date BETWEEN '1900-01-01' AND current_date + 1),
    veg_observer_id smallint REFERENCES personnel,
    veg_recorder_id smallint REFERENCES personnel,
    env_observer_id smallint REFERENCES personnel,
    soils_observer_id smallint REFERENCES personnel,
    structural_class_code varchar(15) COLLATE "C" NOT NULL REFERENCES structural_class,
    homogeneous boolean NOT NULL,
    project_id integer NOT NULL,
    site_project_id integer NOT NULL,
    UNIQUE (site_visit_code, project_id, site_project_id),
    FOREIGN KEY (project_code, project_id) REFERENCES project (project_code, project_id) ON DELETE CASCADE,
    FOREIGN KEY (site_code, site_project_id)
        REFERENCES site (site_code, site_project_id)
);
CREATE INDEX ON site_visit (project_code);
CREATE INDEX ON site_visit (site_code);
CREATE INDEX ON site_visit (observe_date);

CREATE TABLE vegetation_cover (
    vegetation_cover_id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    site_visit_code varchar(65) COLLATE "C" NOT NULL,
    cover_type_id smallint NOT NULL REFERENCES cover_type,
    name_original varchar(120) NOT NULL,
    code_adjudicated varchar(15) COLLATE "C" NOT NULL REFERENCES taxon_all ON UPDATE CASCADE,
    cover_percent numeric NOT NULL CHECK (cover_percent BETWEEN 0 AND 100 OR cover_percent = -999),
    dead_status boolean NOT NULL,
    project_id integer NOT NULL,
    site_project_id integer NOT NULL,
    UNIQUE (site_visit_code, code_adjudicated, cover_type_id, dead_status, name_original)
);
CREATE INDEX ON vegetation_cover (code_adjudicated);

CREATE TABLE abiotic_top_cover (
    abiotic_cover_id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    site_visit_code varchar(65) COLLATE "C" NOT NULL,
    abiotic_element_code varchar(15) COLLATE "C" NOT NULL REFERENCES ground_element,
    abiotic_top_cover_percent numeric CHECK (abiotic_top_cover_percent BETWEEN 0 AND 100),
    project_id integer NOT NULL,
    site_project_id integer NOT NULL,
    UNIQUE (site_visit_code, abiotic_element_code)
);

CREATE TABLE whole_tussock_cover (
    tussock_id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    site_visit_code varchar(65) COLLATE "C" NOT NULL,
    cover_type_id smallint NOT NULL REFERENCES cover_type,
    cover_percent numeric CHECK (cover_percent BETWEEN 0 AND 100),
    project_id integer NOT NULL,
    site_project_id integer NOT NULL,
    UNIQUE (site_visit_code, cover_type_id)
);

CREATE TABLE ground_cover (
    ground_cover_id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    site_visit_code varchar(65) COLLATE "C" NOT NULL,
    ground_element_code varchar(15) COLLATE "C" NOT NULL REFERENCES ground_element,
    ground_cover_percent numeric CHECK (ground_cover_percent BETWEEN 0 AND 100),
    project_id integer NOT NULL,
    site_project_id integer NOT NULL,
    UNIQUE (site_visit_code, ground_element_code)
);

CREATE TABLE structural_group_cover (
    structural_cover_id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    site_visit_code varchar(65) COLLATE "C" NOT NULL,
    cover_type_id smallint NOT NULL REFERENCES cover_type,
    structural_group_id smallint NOT NULL REFERENCES structural_group,
    cover_percent numeric CHECK (cover_percent BETWEEN 0 AND 100),
    project_id integer NOT NULL,
    site_project_id integer NOT NULL,
    UNIQUE (site_visit_code, cover_type_id, structural_group_id)
);

CREATE TABLE tree_structure (
    tree_structure_id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    site_visit_code varchar(65) COLLATE "C" NOT NULL,
    name_original varchar(120) NOT NULL,
    code_adjudicated varchar(15) COLLATE "C" NOT NULL REFERENCES taxon_all ON UPDATE CASCADE,
    crown_class_id smallint NOT NULL REFERENCES crown_class,
    height_type_id smallint REFERENCES height_type,
    height_cm numeric CHECK (height_cm >= 0),
    cover_type_id smallint REFERENCES cover_type,
    cover_percent numeric CHECK (cover_percent BETWEEN 0 AND 100),
    mean_dbh_cm numeric CHECK (mean_dbh_cm >= 0),
    number_stems smallint CHECK (number_stems >= 0),
    mean_tree_age_y smallint CHECK (mean_tree_age_y >= 0),
    tree_subplot_area_m2 numeric CHECK (tree_subplot_area_m2 >= 0),
    project_id integer NOT NULL,
    site_project_id integer NOT NULL
);
CREATE INDEX ON tree_structure (site_visit_code);
CREATE INDEX ON tree_structure (code_adjudicated);

CREATE TABLE shrub_structure (
    shrub_structure_id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    site_visit_code varchar(65) COLLATE "C" NOT NULL,
    name_original varchar(120) NOT NULL,
    code_adjudicated varchar(15) COLLATE "C" NOT NULL REFERENCES taxon_all ON UPDATE CASCADE,
    shrub_class_id smallint NOT NULL REFERENCES shrub_class,
    height_type_id smallint REFERENCES height_type,
    height_cm numeric CHECK (height_cm >= 0),
    cover_type_id smallint REFERENCES cover_type,
    cover_percent numeric CHECK (cover_percent BETWEEN 0 AND 100),
    mean_diameter_cm numeric CHECK (mean_diameter_cm >= 0),
    number_stems smallint CHECK (number_stems >= 0),
    shrub_subplot_area_m2 numeric CHECK (shrub_subplot_area_m2 >= 0),
    project_id integer NOT NULL,
    site_project_id integer NOT NULL
);
CREATE INDEX ON shrub_structure (site_visit_code);
CREATE INDEX ON shrub_structure (code_adjudicated);

CREATE TABLE environment (
    environment_id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    site_visit_code varchar(65) COLLATE "C" NOT NULL,
    physiography_id smallint REFERENCES physiography,
    geomorphology_id smallint REFERENCES geomorphology,
    macrotopography_id smallint REFERENCES macrotopography,
    microtopography_id smallint REFERENCES microtopography,
    microrelief_cm numeric CHECK (microrelief_cm >= 0),
    drainage_id smallint REFERENCES drainage,
    moisture_id smallint REFERENCES moisture,
    depth_water_cm numeric,
    depth_moss_duff_cm numeric CHECK (depth_moss_duff_cm >= 0),
    depth_restrictive_layer_cm numeric CHECK (depth_restrictive_layer_cm >= 0),
    restrictive_type_id smallint REFERENCES restrictive_type,
    disturbance_id smallint REFERENCES disturbance,
    disturbance_severity_id smallint REFERENCES disturbance_severity,
    disturbance_time_y smallint CHECK (disturbance_time_y >= 0),
    surface_water boolean,
    soil_class_id smallint REFERENCES soil_class,
    cryoturbation boolean,
    dominant_texture_40_cm_code varchar(15) COLLATE "C" REFERENCES soil_texture,
    depth_15_percent_coarse_fragments_cm numeric CHECK (depth_15_percent_coarse_fragments_cm >= 0),
    project_id integer NOT NULL,
    site_project_id integer NOT NULL,
    UNIQUE (site_visit_code)
);

CREATE TABLE soil_metrics (
    soil_metric_id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    site_visit_code varchar(65) COLLATE "C" NOT NULL,
    water_measurement boolean NOT NULL,
    measure_depth_cm numeric CHECK (measure_depth_cm >= 0),
    ph numeric CHECK (ph BETWEEN 0 AND 14),
    conductivity_mus numeric CHECK (conductivity_mus >= 0),
    temperature_deg_c numeric,
    project_id integer NOT NULL,
    site_project_id integer NOT NULL,
    UNIQUE NULLS NOT DISTINCT (site_visit_code, water_measurement, measure_depth_cm)
);

CREATE TABLE soil_horizons (
    soil_horizon_id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    site_visit_code varchar(65) COLLATE "C" NOT NULL,
    horizon_order smallint NOT NULL CHECK (horizon_order >= 0),
    thickness_cm numeric CHECK (thickness_cm >= 0),
    depth_upper_cm numeric,
    depth_lower_cm numeric CHECK (depth_lower_cm >= depth_upper_cm),
    depth_extend boolean,
    horizon_primary_code varchar(15) COLLATE "C" REFERENCES soil_horizon_type,
    horizon_suffix_1_code varchar(15) COLLATE "C" REFERENCES soil_horizon_suffix,
    horizon_suffix_2_code varchar(15) COLLATE "C" REFERENCES soil_horizon_suffix,
    horizon_secondary_code varchar(15) COLLATE "C" REFERENCES soil_horizon_type,
    horizon_suffix_3_code varchar(15) COLLATE "C" REFERENCES soil_horizon_suffix,
    horizon_suffix_4_code varchar(15) COLLATE "C" REFERENCES soil_horizon_suffix,
    texture_code varchar(15) COLLATE "C" REFERENCES soil_texture,
    clay_percent numeric CHECK (clay_percent BETWEEN 0 AND 100),
    total_coarse_fragment_percent numeric CHECK (total_coarse_fragment_percent BETWEEN 0 AND 100),
    gravel_percent numeric CHECK (gravel_percent BETWEEN 0 AND 100),
    cobble_percent numeric CHECK (cobble_percent BETWEEN 0 AND 100),
    stone_percent numeric CHECK (stone_percent BETWEEN 0 AND 100),
    boulder_percent numeric CHECK (boulder_percent BETWEEN 0 AND 100),
    structure_code varchar(15) COLLATE "C" REFERENCES soil_structure,
    matrix_hue_code varchar(15) COLLATE "C" REFERENCES soil_hue,
    matrix_value numeric CHECK (matrix_value BETWEEN 0 AND 10),
    matrix_chroma smallint CHECK (matrix_chroma BETWEEN -1 AND 50),
    nonmatrix_feature_code varchar(15) COLLATE "C" REFERENCES soil_nonmatrix_features,
    nonmatrix_hue_code varchar(15) COLLATE "C" REFERENCES soil_hue,
    nonmatrix_value numeric CHECK (nonmatrix_value BETWEEN 0 AND 10),
    nonmatrix_chroma smallint CHECK (nonmatrix_chroma BETWEEN -1 AND 50),
    project_id integer NOT NULL,
    site_project_id integer NOT NULL,
    UNIQUE (site_visit_code, horizon_order)
);

DO $$
DECLARE
    name text;
BEGIN
    FOREACH name IN ARRAY ARRAY[
        'vegetation_cover', 'abiotic_top_cover', 'whole_tussock_cover', 'ground_cover', 'structural_group_cover',
        'tree_structure', 'shrub_structure', 'environment', 'soil_metrics', 'soil_horizons'
    ] LOOP
        EXECUTE format(
            'ALTER TABLE %I ADD FOREIGN KEY (site_visit_code, project_id, site_project_id)
             REFERENCES site_visit (site_visit_code, project_id, site_project_id) ON UPDATE CASCADE ON DELETE CASCADE',
            name);
    END LOOP;
END $$;

-- These tables take only part of a vocabulary, which a foreign key cannot say.
CREATE FUNCTION quadrat.require_abiotic_element() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF (SELECT element_type FROM ground_element WHERE ground_element_code = NEW.abiotic_element_code) = 'ground' THEN
        RAISE check_violation USING MESSAGE = format('%s is not an abiotic element', NEW.abiotic_element_code);
    END IF;
    RETURN NEW;
END $$;

CREATE FUNCTION quadrat.refuse_top_cover() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF (SELECT cover_type FROM cover_type WHERE cover_type_id = NEW.cover_type_id) LIKE 'top %' THEN
        RAISE check_violation USING MESSAGE = format('%s takes no top cover type', TG_TABLE_NAME);
    END IF;
    RETURN NEW;
END $$;

CREATE TRIGGER abiotic_element BEFORE INSERT OR UPDATE OF abiotic_element_code ON abiotic_top_cover
FOR EACH ROW EXECUTE FUNCTION quadrat.require_abiotic_element();
CREATE TRIGGER absolute_cover BEFORE INSERT OR UPDATE OF cover_type_id ON structural_group_cover
FOR EACH ROW EXECUTE FUNCTION quadrat.refuse_top_cover();
CREATE TRIGGER absolute_cover BEFORE INSERT OR UPDATE OF cover_type_id ON tree_structure
FOR EACH ROW EXECUTE FUNCTION quadrat.refuse_top_cover();
CREATE TRIGGER absolute_cover BEFORE INSERT OR UPDATE OF cover_type_id ON shrub_structure
FOR EACH ROW EXECUTE FUNCTION quadrat.refuse_top_cover();

-- Each site where the viewer may see it: truly placed for its owners, at its cell's centre for everyone else.
CREATE VIEW query.site_seen WITH (security_invoker) AS
SELECT site.site_code,
       site.establishing_project_code,
       site.perspective_id,
       site.cover_method_id,
       site.plot_dimensions_id,
       site.h_datum_epsg,
       coalesce(exact.latitude_dd, site.latitude_dd) AS latitude_dd,
       coalesce(exact.longitude_dd, site.longitude_dd) AS longitude_dd,
       CASE WHEN exact.site_code IS NULL THEN site.h_error_m ELSE exact.h_error_m END AS h_error_m,
       coalesce(exact.positional_accuracy_id, site.positional_accuracy_id) AS positional_accuracy_id,
       site.location_type_id,
       site.generalised_km,
       site.generalised_km IS NULL OR exact.site_code IS NOT NULL AS exact,
       coalesce(exact.geom, site.geom) AS geom,
       site.site_project_id
FROM site
LEFT JOIN quadrat.site_exact AS exact USING (site_code);

-- What everything derived reads in place of vegetation_cover. A row is a presence under its accepted name:
-- a trace counts, with cover 0, and a confirmed absence does not. Dead plants are marked, for the reader to choose.
CREATE VIEW query.occurrence WITH (security_invoker) AS
SELECT cover.site_visit_code,
       cover.project_id,
       name.taxon_accepted_code,
       cover.code_adjudicated,
       cover.name_original,
       cover.cover_type_id,
       cover.cover_percent,
       cover.cover_percent = 0 AS trace,
       cover.dead_status
FROM vegetation_cover AS cover
JOIN taxon_all AS name ON name.taxon_code = cover.code_adjudicated
WHERE cover.cover_percent >= 0;

-- Taxa that were searched for and not found, unless another row of the visit has them alive after all.
CREATE VIEW query.absence WITH (security_invoker) AS
SELECT DISTINCT cover.site_visit_code, cover.project_id, name.taxon_accepted_code
FROM vegetation_cover AS cover
JOIN taxon_all AS name ON name.taxon_code = cover.code_adjudicated
WHERE cover.cover_percent = -999
  AND NOT cover.dead_status
  AND NOT EXISTS (
      SELECT FROM query.occurrence
      WHERE occurrence.site_visit_code = cover.site_visit_code
        AND occurrence.taxon_accepted_code = name.taxon_accepted_code
        AND NOT occurrence.dead_status);

GRANT SELECT ON query.site_seen, query.occurrence, query.absence TO quadrat_app, quadrat_public;
