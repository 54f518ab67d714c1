package org.quadrat.archive.visit;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.quadrat.archive.listing.RecordLimits;
import org.quadrat.taxonomy.Checklist;

/**
 * A visit to another site nearby.
 *
 * @param exact whether both positions are true ones, so that the distance is too
 */
public record Neighbour(VisitLine visit, double metres, boolean exact) {
    /** A site's distance, with its latest visit. */
    public record Found(String visit, double metres, boolean exact) {}

    // The index holds public points, so the sites whose true point the viewer sees are measured apart from it.
    private static final String SQL = """
            WITH origin AS (SELECT geom::geography AS point, exact FROM query.site_seen WHERE site_code = :site),
                 known AS (SELECT ARRAY(SELECT site_code::text FROM quadrat.site_exact) AS codes)
            SELECT latest.site_visit_code AS visit, metres, origin.exact AND site.exact AS exact
            FROM origin, known,
                 unnest(codes || ARRAY(SELECT quadrat.sites_nearest(
                     point, (SELECT quadrat.hidden_projects()), codes || :site::text, :most))) AS near (code),
                 LATERAL (SELECT * FROM query.site_seen WHERE site_code = code AND code <> :site LIMIT 1) AS site,
                 ST_Distance(site.geom::geography, point) AS metres,
                 LATERAL (SELECT site_visit_code FROM site_visit WHERE site_visit.site_code = site.site_code
                          ORDER BY observe_date DESC, site_visit_code LIMIT 1) AS latest
            WHERE metres <= :km * 1000
            ORDER BY metres, visit LIMIT :most
            """;

    /** The latest visit of each of the nearest other sites, nearest first. */
    public static List<Neighbour> of(Handle handle, String site, RecordLimits limits, Checklist checklist) {
        Map<String, Found> found = new LinkedHashMap<>();
        handle.createQuery(SQL)
                .bind("site", site)
                .bind("most", limits.relatedVisits())
                .bind("km", limits.nearbyKm())
                .mapTo(Found.class)
                .forEach(near -> found.put(near.visit(), near));
        return VisitLine.withCodes(handle, List.copyOf(found.keySet()), checklist).stream()
                .map(visit -> {
                    Found near = requireNonNull(found.get(visit.code()));
                    return new Neighbour(visit, near.metres(), near.exact());
                })
                .toList();
    }

    public String distance() {
        double kilometres = metres / 1000;
        if (!exact) {
            return String.format(Locale.ROOT, "about %.0f km", kilometres);
        }
        return Math.round(metres) < 1000
                ? Math.round(metres) + " m"
                : String.format(Locale.ROOT, "%.1f km", kilometres);
    }
}
