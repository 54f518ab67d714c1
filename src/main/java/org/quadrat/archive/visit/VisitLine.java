package org.quadrat.archive.visit;

import java.time.LocalDate;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.quadrat.archive.Paging;

/**
 * A visit as lists show it.
 *
 * @param richness the number of accepted taxa that were found alive
 */
public record VisitLine(
        String code,
        String site,
        String project,
        String projectName,
        boolean invented,
        LocalDate date,
        String structuralClass,
        int richness) {

    private static final String SQL = """
            SELECT site_visit_code AS code, site_code AS site, project_code AS project, project_name, invented,
                   observe_date AS date, structural_class,
                   (SELECT count(DISTINCT taxon_accepted_code) FROM query.occurrence
                    WHERE occurrence.site_visit_code = visit.site_visit_code AND NOT dead_status) AS richness
            FROM (SELECT * FROM site_visit WHERE %s) AS visit
            JOIN project USING (project_code)
            JOIN structural_class USING (structural_class_code)
            ORDER BY %s
            """;

    /** In the order of the codes. */
    public static List<VisitLine> withCodes(Handle handle, List<String> codes) {
        return handle.createQuery(SQL.formatted(
                        "site_visit_code = ANY (:codes)", "array_position(:codes::text[], site_visit_code::text)"))
                .bindArray("codes", String.class, codes)
                .mapTo(VisitLine.class)
                .list();
    }

    /** Oldest first. */
    public static List<VisitLine> ofSite(Handle handle, String site) {
        return handle.select(SQL.formatted("site_code = ?", "date, code"), site)
                .mapTo(VisitLine.class)
                .list();
    }

    public static List<VisitLine> ofProject(Handle handle, String project, Paging paging) {
        return handle.select(
                        SQL.formatted("project_code = ? ORDER BY site_visit_code LIMIT ? OFFSET ?", "code"),
                        project,
                        paging.size(),
                        paging.offset())
                .mapTo(VisitLine.class)
                .list();
    }
}
