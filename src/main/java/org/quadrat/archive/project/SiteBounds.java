package org.quadrat.archive.project;

import java.math.BigDecimal;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** The box round a project's sites, as the viewer may see them. A west greater than the east crosses 180°. */
public record SiteBounds(int sites, BigDecimal south, BigDecimal north, BigDecimal west, BigDecimal east) {
    // The box is the circle of longitudes without its widest gap.
    private static final String SQL = """
            WITH place AS (
                SELECT latitude_dd, longitude_dd FROM query.site_seen
                WHERE site_code = ANY (ARRAY(
                    SELECT site_code FROM site WHERE establishing_project_code = :project
                    UNION SELECT site_code FROM site_visit WHERE project_code = :project))),
            gap AS (
                SELECT longitude_dd AS east, count(*) OVER () AS sites,
                       min(latitude_dd) OVER () AS south, max(latitude_dd) OVER () AS north,
                       coalesce(lead(longitude_dd) OVER eastward, min(longitude_dd) OVER ()) AS west,
                       coalesce(lead(longitude_dd) OVER eastward, min(longitude_dd) OVER () + 360) - longitude_dd AS width
                FROM place WINDOW eastward AS (ORDER BY longitude_dd))
            SELECT * FROM gap ORDER BY width DESC LIMIT 1
            """;

    static Optional<SiteBounds> of(Handle handle, String project) {
        return handle.createQuery(SQL)
                .bind("project", project)
                .mapTo(SiteBounds.class)
                .findOne();
    }
}
