package org.quadrat.archive.project;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.quadrat.archive.listing.VisitCount;

/** Visits in each year from the first to the last, years without any included. */
final class VisitYears {
    private static final String SQL = """
            WITH counted AS (
                SELECT date_part('year', observe_date)::integer AS year, sum(visits) AS visits
                FROM (SELECT observe_date, count(*) AS visits FROM site_visit %s GROUP BY 1) AS days GROUP BY 1)
            SELECT year::text AS label, coalesce(visits, 0) AS visits
            FROM generate_series((SELECT min(year) FROM counted), (SELECT max(year) FROM counted)) AS year
            LEFT JOIN counted USING (year) ORDER BY year
            """;

    private VisitYears() {}

    static List<VisitCount> ofArchive(Handle handle) {
        return handle.select(SQL.formatted("")).mapTo(VisitCount.class).list();
    }

    static List<VisitCount> ofProject(Handle handle, String project) {
        return handle.select(SQL.formatted("WHERE project_code = ?"), project)
                .mapTo(VisitCount.class)
                .list();
    }
}
