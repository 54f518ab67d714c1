package org.quadrat.exchange.extract;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.quadrat.archive.place.ArchiveRegion;
import org.quadrat.archive.project.ProjectCredits;
import org.quadrat.archive.project.Visibility;
import org.quadrat.archive.selection.Selection;
import org.quadrat.database.Database;
import org.quadrat.exchange.ExportRequest;

@ApplicationScoped
public class Provenances {
    private static final String PROJECTS = """
            SELECT project.project_code AS code, query.text_seen(project_id, project_name) AS name,
                   query.text_seen(project_id, project_description) AS description,
                   query.text_seen(project_id, licence) AS licence, query.text_seen(project_id, citations) AS citations,
                   originator.organization AS originator, funder.organization AS funder, personnel AS manager,
                   year_start, year_end, invented, coalesce(selected.visits, 0) AS visits,
                   withdrawn OR %s AS restricted, %s AS credits
            FROM project
            JOIN organization AS originator ON originator.organization_id = originator_id
            JOIN organization AS funder ON funder.organization_id = funder_id
            JOIN personnel ON personnel_id = manager_id
            LEFT JOIN (SELECT project_code, count(*) AS visits FROM site_visit AS chosen WHERE %s GROUP BY 1) AS selected
                   ON selected.project_code = project.project_code
            WHERE %s
            ORDER BY 1""";

    /** Of the two boxes around the sites, the one across Greenwich and the one across 180°, it takes the narrower. */
    private static final String EXTENT = """
            SELECT visited.*, sites, generalised, revealed, south, north,
                   CASE WHEN first_east - last_west > 360 - (highest - lowest) THEN first_east ELSE lowest END AS west,
                   CASE WHEN first_east - last_west > 360 - (highest - lowest) THEN last_west ELSE highest END AS east
            FROM (SELECT count(*) AS visits, min(observe_date) AS first_day, max(observe_date) AS last_day
                  FROM site_visit AS chosen WHERE %s) AS visited,
                 (SELECT count(*) AS sites,
                         count(*) FILTER (WHERE NOT seen.exact) AS generalised,
                         count(seen.generalised_km) FILTER (WHERE seen.exact) AS revealed,
                         min(site.latitude_dd) AS south, max(site.latitude_dd) AS north,
                         min(site.longitude_dd) AS lowest, max(site.longitude_dd) AS highest,
                         min(site.longitude_dd) FILTER (WHERE site.longitude_dd >= 0) AS first_east,
                         max(site.longitude_dd) FILTER (WHERE site.longitude_dd < 0) AS last_west
                  FROM site JOIN query.site_seen AS seen ON seen.site_code = site.site_code WHERE %s) AS placed""";

    private static final String LATEST_VERSION = """
            SELECT format('%s of %s, at %s/snapshots/%s', version_number, (released_at AT TIME ZONE 'UTC')::date, CAST(:portal AS text), snapshot_id)
            FROM database_version JOIN quadrat.snapshot USING (snapshot_id)
            WHERE withdrawn_at IS NULL ORDER BY released_at DESC LIMIT 1""";

    private final Database database;
    private final ArchiveRegion region;

    Provenances(Database database, ArchiveRegion region) {
        this.region = region;
        this.database = database;
    }

    public Provenance of(ExportRequest request) {
        Selection selection = request.selection();
        String visits = selection.holdsVisit("chosen.site_visit_code");
        return database.call(handle -> new Provenance(
                request,
                LocalDate.now(ZoneOffset.UTC),
                region.datum(),
                handle.createQuery("SELECT quadrat.checklist_in_words()")
                        .mapTo(String.class)
                        .one(),
                handle.createQuery(LATEST_VERSION)
                        .bind("portal", request.portal().address())
                        .mapTo(String.class)
                        .findOne()
                        .orElse(""),
                handle.createQuery(EXTENT.formatted(visits, selection.holdsSite("site.site_code")))
                        .bindMap(selection.bindings())
                        .mapTo(ExportCoverage.class)
                        .one(),
                handle.createQuery(PROJECTS.formatted(
                                Visibility.PRIVATE_TODAY,
                                ProjectCredits.SQL,
                                visits,
                                selection.holdsProject("project.project_code")))
                        .bindMap(selection.bindings())
                        .registerColumnMapper(
                                ProjectCredits.class,
                                (row, column, context) -> ProjectCredits.parse(row.getString(column)))
                        .mapTo(Credit.class)
                        .list()));
    }
}
