package org.quadrat.adjudication.suggestion;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Point;
import org.quadrat.archive.place.GeoPoint;
import org.quadrat.database.Database;
import org.quadrat.taxonomy.match.Evidence;

/** What the published records say about names and taxa. Row-level security limits it to what the viewer may see. */
@ApplicationScoped
class ArchiveEvidence {
    /** A dataset's sites come in clusters, so a few of them, evenly picked, stand for all. */
    private static final int MOST_POSITIONS = 10;

    private static final String RECORDED = """
            WITH neighbour AS (
                SELECT seen.site_code, min(ST_DistanceSphere(seen.geom, here.point)) / 1000 AS km
                FROM unnest(:points) AS here (point),
                     LATERAL (SELECT site_code FROM site ORDER BY geom <-> here.point LIMIT :sitesEach) AS near
                JOIN query.site_seen AS seen USING (site_code)
                GROUP BY seen.site_code),
            nearest AS (
                SELECT taxon_accepted_code AS code, min(km) AS km
                FROM neighbour JOIN site_visit USING (site_code) JOIN query.occurrence USING (site_visit_code)
                GROUP BY taxon_accepted_code)
            SELECT code, visits, records = :counted AS or_more, km
            FROM unnest(:codes) AS wanted (code)
            CROSS JOIN LATERAL (
                SELECT count(DISTINCT site_visit_code) AS visits, count(*) AS records
                FROM (SELECT site_visit_code FROM query.occurrence WHERE taxon_accepted_code = wanted.code
                      LIMIT :counted) AS first_records) AS tally
            LEFT JOIN nearest USING (code)
            WHERE visits > 0
            """;

    private final Database database;
    private final MatchLimits limits;

    ArchiveEvidence(Database database, MatchLimits limits) {
        this.database = database;
        this.limits = limits;
    }

    List<Evidence.Decision> decisionsOn(Collection<String> names) {
        return database.call(handle -> handle.createQuery("""
                SELECT DISTINCT written AS name_original, taxon_code, project_code
                FROM (SELECT written, quadrat.name_key(written) AS name_key FROM unnest(:names) AS written) AS asked
                JOIN quadrat.earlier_decision USING (name_key)
                JOIN project USING (project_id)
                WHERE name_key <> '' OR written = name_original
                """)
                .bindArray("names", String.class, names)
                .mapTo(Evidence.Decision.class)
                .list());
    }

    Map<String, Evidence.Recorded> recordsOf(Set<String> acceptedCodes, List<GeoPoint> near) {
        List<GeoPoint> picked = evenlyPicked(near);
        return database.call(handle -> handle.createQuery(RECORDED)
                .bindArray("codes", String.class, acceptedCodes)
                .bindArray(
                        "points",
                        Point.class,
                        picked.stream().map(GeoPoint::geometry).toList())
                .bind("sitesEach", limits.neighbouringSites() / Math.max(1, picked.size()))
                .bind("counted", limits.recordsCounted())
                .map((row, context) -> Map.entry(
                        row.getString("code"),
                        new Evidence.Recorded(
                                row.getLong("visits"), row.getBoolean("or_more"), row.getObject("km", Double.class))))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private static List<GeoPoint> evenlyPicked(List<GeoPoint> positions) {
        List<GeoPoint> westToEast = positions.stream()
                .distinct()
                .sorted(Comparator.comparingDouble(GeoPoint::longitude))
                .toList();
        int picks = Math.min(westToEast.size(), MOST_POSITIONS);
        return IntStream.range(0, picks)
                .mapToObj(pick -> westToEast.get((2 * pick + 1) * westToEast.size() / (2 * picks)))
                .toList();
    }
}
