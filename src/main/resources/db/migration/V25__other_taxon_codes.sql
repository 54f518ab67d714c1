-- Codes that other systems give to plants, such as USDA PLANTS symbols. A code keeps the name that its system wrote, so
-- that it outlasts any edition of the checklist.
CREATE TABLE quadrat.other_taxon_code (
    code_system varchar(60) NOT NULL CHECK (code_system <> ''),
    code varchar(40) COLLATE "C" NOT NULL CHECK (code <> ''),
    written_name varchar(400) NOT NULL,
    taxon_code varchar(15) COLLATE "C" REFERENCES taxon_all ON UPDATE CASCADE ON DELETE SET NULL,
    certain boolean NOT NULL,
    PRIMARY KEY (code_system, code, written_name)
);
COMMENT ON COLUMN quadrat.other_taxon_code.taxon_code IS 'Null while the checklist lacks the name.';
COMMENT ON COLUMN quadrat.other_taxon_code.certain IS 'False if the name would need a reviewer, as by another author.';
CREATE INDEX ON quadrat.other_taxon_code (taxon_code);
