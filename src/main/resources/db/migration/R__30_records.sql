-- What the published rows mean, for everything that is derived from them.

-- Each site where the viewer may see it: truly placed for its owners, at its cell's centre for everyone else.
CREATE OR REPLACE VIEW query.site_seen WITH (security_invoker) AS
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
       site.site_project_id,
       CASE WHEN exact.site_code IS NULL THEN site.generalised_km END AS generalised_for_viewer_km
FROM site
LEFT JOIN quadrat.site_exact AS exact USING (site_code);

-- What everything derived reads in place of vegetation_cover. A row is a presence under its accepted name:
-- a trace counts, with cover 0, and a confirmed absence does not. Dead plants are marked, for the reader to choose.
-- Every row has its name. As an outer join, that is not looked up for a reader who does not ask for it.
CREATE OR REPLACE VIEW query.occurrence WITH (security_invoker) AS
SELECT cover.site_visit_code,
       cover.project_id,
       name.taxon_accepted_code,
       cover.code_adjudicated,
       query.text_seen(cover.project_id, cover.name_original)::varchar(120) AS name_original,
       cover.cover_type_id,
       cover.cover_percent,
       cover.cover_percent = 0 AS trace,
       cover.dead_status
FROM vegetation_cover AS cover
LEFT JOIN taxon_all AS name ON name.taxon_code = cover.code_adjudicated
WHERE cover.cover_percent >= 0;

-- Taxa that were searched for and not found, unless another row of the visit has them alive after all.
CREATE OR REPLACE VIEW query.absence WITH (security_invoker) AS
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

-- The visits whose notes the viewer may read. At a generalised site those are for its insiders, and for the organization
-- that made the visit. The policy of any table that could give a place away asks this.
CREATE OR REPLACE VIEW quadrat.visit_with_notes WITH (security_invoker) AS
SELECT visit.site_visit_code, visit.project_id
FROM site_visit AS visit
JOIN query.site_seen AS site USING (site_code)
WHERE site.exact
   OR visit.project_id IN (SELECT project_id FROM project WHERE owner_id IN (SELECT quadrat.organizations_as('member')));
GRANT SELECT ON quadrat.visit_with_notes TO quadrat_app;

-- The rows of every table that names a taxon. Those of recorded cover repeat what vegetation cover has combined.
DO $$
BEGIN
    EXECUTE 'CREATE OR REPLACE VIEW quadrat.named_record WITH (security_invoker) AS ' || string_agg(
        format('SELECT site_visit_code, query.text_seen(project_id, name_original)::varchar(120) AS name_original,
                       code_adjudicated, project_id, site_project_id, %s AS present, %L::boolean AS repeated FROM %I %s',
            CASE name WHEN 'vegetation_cover' THEN 'cover_percent >= 0'
                      WHEN 'recorded_cover' THEN 'cover_percent IS DISTINCT FROM -999' ELSE 'true' END,
            name = 'recorded_cover', name, CASE name WHEN 'photo' THEN 'WHERE code_adjudicated IS NOT NULL' END),
        ' UNION ALL ')
    FROM unnest(${taxon_tables}) AS name;
END $$;
GRANT SELECT ON quadrat.named_record TO quadrat_app;

-- The crews' free text in which a taxon may be named. A site's own text has an empty visit code.
DO $$
BEGIN
    EXECUTE 'CREATE OR REPLACE VIEW quadrat.crew_note WITH (security_invoker) AS ' || string_agg(
        format(
            CASE WHEN name = ANY (${site_tables})
                THEN 'SELECT site_code, ''''::varchar(65) COLLATE "C" AS site_visit_code, %2$I::text AS written FROM %1$I'
                ELSE 'SELECT site_code, site_visit_code, %2$I::text AS written FROM %1$I JOIN site_visit USING (site_visit_code)' END,
            name, split_part(note, '.', 2)),
        ' UNION ALL ')
    FROM unnest(${note_columns}) AS note, split_part(note, '.', 1) AS name;
END $$;
