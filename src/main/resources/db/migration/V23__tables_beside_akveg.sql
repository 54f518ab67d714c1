-- What crews record and AKVEG's tables have no place for.

CREATE TABLE project_field (
    project_field_id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    project_code varchar(30) COLLATE "C" NOT NULL,
    field varchar(80) COLLATE "C" NOT NULL,
    belongs_to varchar(20) NOT NULL CHECK (belongs_to IN ('site', 'visit', 'record')),
    label varchar(200) NOT NULL,
    value_type varchar(20) NOT NULL CHECK (value_type IN ('number', 'date', 'yes/no', 'category', 'text')),
    unit varchar(40),
    definition varchar(2000),
    gives_position boolean,
    project_id integer NOT NULL,
    UNIQUE (project_code, field),
    FOREIGN KEY (project_code, project_id)
        REFERENCES project (project_code, project_id) ON UPDATE CASCADE ON DELETE CASCADE
);
CREATE UNIQUE INDEX ON project_field (field, project_id, gives_position);

CREATE TABLE project_layer (
    project_layer_id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    project_code varchar(30) COLLATE "C" NOT NULL,
    layer varchar(80) NOT NULL,
    label varchar(200),
    height_low_cm numeric CHECK (height_low_cm >= 0),
    height_high_cm numeric CHECK (height_high_cm >= 0 AND height_high_cm >= height_low_cm),
    project_id integer NOT NULL,
    UNIQUE (project_code, layer),
    FOREIGN KEY (project_code, project_id)
        REFERENCES project (project_code, project_id) ON UPDATE CASCADE ON DELETE CASCADE
);

CREATE TABLE site_detail (
    site_detail_id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    site_code varchar(50) COLLATE "C" NOT NULL,
    elevation_m numeric,
    slope_deg numeric CHECK (slope_deg BETWEEN 0 AND 90),
    aspect_deg numeric CHECK (aspect_deg BETWEEN 0 AND 360),
    parent_site_code varchar(50) COLLATE "C",
    remarks varchar(10000),
    aspect_flat boolean,
    site_project_id integer NOT NULL,
    UNIQUE (site_code),
    FOREIGN KEY (site_code, site_project_id)
        REFERENCES site (site_code, site_project_id) ON UPDATE CASCADE ON DELETE CASCADE
);

CREATE TABLE visit_detail (
    visit_detail_id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    site_visit_code varchar(65) COLLATE "C" NOT NULL,
    remarks varchar(10000),
    project_id integer NOT NULL,
    site_project_id integer NOT NULL,
    UNIQUE (site_visit_code),
    FOREIGN KEY (site_visit_code, project_id, site_project_id)
        REFERENCES site_visit (site_visit_code, project_id, site_project_id) ON UPDATE CASCADE ON DELETE CASCADE
);

-- A value repeats its field's gives_position, so that a policy can test it before any condition of a query's own.
-- Values have no statistics, since the planner's estimates would tell of hidden ones.
CREATE TABLE site_value (
    site_value_id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    site_code varchar(50) COLLATE "C" NOT NULL,
    field varchar(80) COLLATE "C" NOT NULL,
    value varchar(10000) NOT NULL,
    value_number numeric,
    value_date date,
    gives_position boolean NOT NULL,
    site_project_id integer NOT NULL,
    UNIQUE (site_code, field),
    FOREIGN KEY (field, site_project_id, gives_position)
        REFERENCES project_field (field, project_id, gives_position) ON UPDATE CASCADE ON DELETE CASCADE,
    FOREIGN KEY (site_code, site_project_id)
        REFERENCES site (site_code, site_project_id) ON UPDATE CASCADE ON DELETE CASCADE
);
CREATE INDEX ON site_value (field, site_project_id);
ALTER TABLE site_value ALTER value SET STATISTICS 0;

CREATE TABLE visit_value (
    visit_value_id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    site_visit_code varchar(65) COLLATE "C" NOT NULL,
    field varchar(80) COLLATE "C" NOT NULL,
    value varchar(10000) NOT NULL,
    value_number numeric,
    value_date date,
    gives_position boolean NOT NULL,
    project_id integer NOT NULL,
    site_project_id integer NOT NULL,
    UNIQUE (site_visit_code, field),
    FOREIGN KEY (field, project_id, gives_position)
        REFERENCES project_field (field, project_id, gives_position) ON UPDATE CASCADE ON DELETE CASCADE,
    FOREIGN KEY (site_visit_code, project_id, site_project_id)
        REFERENCES site_visit (site_visit_code, project_id, site_project_id) ON UPDATE CASCADE ON DELETE CASCADE
);
CREATE INDEX ON visit_value (field, project_id);
ALTER TABLE visit_value ALTER value SET STATISTICS 0;

CREATE TABLE record_value (
    record_value_id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    site_visit_code varchar(65) COLLATE "C" NOT NULL,
    record_number integer NOT NULL CHECK (record_number >= 0),
    field varchar(80) COLLATE "C" NOT NULL,
    value varchar(10000) NOT NULL,
    value_number numeric,
    value_date date,
    gives_position boolean NOT NULL,
    project_id integer NOT NULL,
    site_project_id integer NOT NULL,
    UNIQUE (site_visit_code, record_number, field),
    FOREIGN KEY (field, project_id, gives_position)
        REFERENCES project_field (field, project_id, gives_position) ON UPDATE CASCADE ON DELETE CASCADE,
    FOREIGN KEY (site_visit_code, project_id, site_project_id)
        REFERENCES site_visit (site_visit_code, project_id, site_project_id) ON UPDATE CASCADE ON DELETE CASCADE
);
CREATE INDEX ON record_value (field, project_id);
ALTER TABLE record_value ALTER value SET STATISTICS 0;

CREATE TABLE recorded_cover (
    recorded_cover_id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    site_visit_code varchar(65) COLLATE "C" NOT NULL,
    record_number integer NOT NULL CHECK (record_number >= 0),
    name_original varchar(120) NOT NULL,
    code_adjudicated varchar(15) COLLATE "C" NOT NULL REFERENCES taxon_all ON UPDATE CASCADE,
    code_original varchar(120),
    layer varchar(80),
    subplot varchar(80),
    cover_type_id smallint REFERENCES cover_type,
    dead_status boolean,
    cover_class varchar(80),
    cover_scale varchar(2000),
    cover_percent numeric CHECK (cover_percent BETWEEN 0 AND 100 OR cover_percent = -999),
    remarks varchar(10000),
    project_id integer NOT NULL,
    site_project_id integer NOT NULL,
    UNIQUE (site_visit_code, record_number),
    FOREIGN KEY (site_visit_code, project_id, site_project_id)
        REFERENCES site_visit (site_visit_code, project_id, site_project_id) ON UPDATE CASCADE ON DELETE CASCADE
);
CREATE INDEX ON recorded_cover (code_adjudicated);

CREATE TABLE point_hit (
    point_hit_id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    site_visit_code varchar(65) COLLATE "C" NOT NULL,
    record_number integer NOT NULL CHECK (record_number >= 0),
    line varchar(80),
    point varchar(80) NOT NULL,
    layer varchar(80),
    hit_order smallint CHECK (hit_order >= 0),
    hit varchar(120),
    counted_as varchar(120),
    dead_status boolean,
    project_id integer NOT NULL,
    site_project_id integer NOT NULL,
    UNIQUE (site_visit_code, record_number),
    FOREIGN KEY (site_visit_code, project_id, site_project_id)
        REFERENCES site_visit (site_visit_code, project_id, site_project_id) ON UPDATE CASCADE ON DELETE CASCADE
);

CREATE TABLE stem (
    stem_id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    site_visit_code varchar(65) COLLATE "C" NOT NULL,
    name_original varchar(120) NOT NULL,
    code_adjudicated varchar(15) COLLATE "C" NOT NULL REFERENCES taxon_all ON UPDATE CASCADE,
    tag varchar(40),
    diameter_cm numeric CHECK (diameter_cm >= 0),
    height_m numeric CHECK (height_m >= 0),
    health varchar(80),
    dead_status boolean,
    search_area_m2 numeric CHECK (search_area_m2 >= 0),
    project_id integer NOT NULL,
    site_project_id integer NOT NULL,
    FOREIGN KEY (site_visit_code, project_id, site_project_id)
        REFERENCES site_visit (site_visit_code, project_id, site_project_id) ON UPDATE CASCADE ON DELETE CASCADE
);
CREATE INDEX ON stem (site_visit_code);
CREATE INDEX ON stem (code_adjudicated);

CREATE TABLE visit_disturbance (
    visit_disturbance_id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    site_visit_code varchar(65) COLLATE "C" NOT NULL,
    disturbance_id smallint NOT NULL REFERENCES disturbance,
    disturbance_severity_id smallint REFERENCES disturbance_severity,
    disturbance_time_y smallint CHECK (disturbance_time_y >= 0),
    extent_percent numeric CHECK (extent_percent BETWEEN 0 AND 100),
    project_id integer NOT NULL,
    site_project_id integer NOT NULL,
    FOREIGN KEY (site_visit_code, project_id, site_project_id)
        REFERENCES site_visit (site_visit_code, project_id, site_project_id) ON UPDATE CASCADE ON DELETE CASCADE
);
CREATE INDEX ON visit_disturbance (site_visit_code);

CREATE TABLE voucher (
    voucher_id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    site_visit_code varchar(65) COLLATE "C" NOT NULL,
    name_original varchar(120) NOT NULL,
    code_adjudicated varchar(15) COLLATE "C" NOT NULL REFERENCES taxon_all ON UPDATE CASCADE,
    collector varchar(120),
    collector_number varchar(40),
    herbarium varchar(120),
    name_determined varchar(120),
    determined_by varchar(120),
    determined_on date,
    project_id integer NOT NULL,
    site_project_id integer NOT NULL,
    FOREIGN KEY (site_visit_code, project_id, site_project_id)
        REFERENCES site_visit (site_visit_code, project_id, site_project_id) ON UPDATE CASCADE ON DELETE CASCADE
);
CREATE INDEX ON voucher (site_visit_code);
CREATE INDEX ON voucher (code_adjudicated);

-- The projects whose managers let outsiders see the details of their generalised sites.
CREATE TABLE quadrat.released_details (
    project_id integer PRIMARY KEY REFERENCES project (project_id) ON DELETE CASCADE
);

-- The visits in which a withheld name was written. Their codes, remarks and point hits could spell it out. Derived.
CREATE TABLE quadrat.withheld_visit (
    site_visit_code varchar(65) COLLATE "C" REFERENCES site_visit ON UPDATE CASCADE ON DELETE CASCADE,
    withheld_id bigint REFERENCES quadrat.withheld_text ON DELETE CASCADE,
    PRIMARY KEY (site_visit_code, withheld_id)
);
INSERT INTO quadrat.withheld_visit
SELECT DISTINCT site_visit_code, withheld_id
FROM (SELECT site_visit_code, name_original, project_id FROM vegetation_cover
      UNION ALL SELECT site_visit_code, name_original, project_id FROM tree_structure
      UNION ALL SELECT site_visit_code, name_original, project_id FROM shrub_structure) AS record
JOIN quadrat.withheld_text AS withheld ON stand_in = name_original AND withheld.project_id = record.project_id;
