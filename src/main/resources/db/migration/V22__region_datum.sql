-- A site's datum is that of the archive's region, which need not be NAD83.
ALTER TABLE site DROP CONSTRAINT site_h_datum_epsg_check;

-- Outside the area for which EPSG defines NAD83, the degrees stored under that label are WGS84. No site moves, so the
-- triggers that generalise have nothing to do.
CREATE TEMPORARY TABLE mislabelled ON COMMIT DROP AS
SELECT site_code FROM site
WHERE NOT (latitude_dd BETWEEN 14.92 AND 86.45 AND (longitude_dd >= 167.65 OR longitude_dd <= -40.73));

INSERT INTO h_datum (h_datum_epsg, h_datum, definition)
SELECT 4326, 'WGS84', 'World Geodetic System 1984.' WHERE EXISTS (SELECT FROM mislabelled)
ON CONFLICT DO NOTHING;

ALTER TABLE site DISABLE TRIGGER USER;
UPDATE site SET h_datum_epsg = 4326 WHERE site_code IN (SELECT site_code FROM mislabelled);
ALTER TABLE site ENABLE TRIGGER USER;
