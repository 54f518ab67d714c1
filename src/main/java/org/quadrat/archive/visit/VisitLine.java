package org.quadrat.archive.visit;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.quadrat.archive.listing.Paging;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Taxon;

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
            SELECT site_visit_code AS code, site_code AS site, project_code AS project, invented,
                   query.text_seen(project.project_id, project_name) AS project_name, observe_date AS date, structural_class,
                   ARRAY(SELECT code_adjudicated FROM query.occurrence
                         WHERE occurrence.site_visit_code = visit.site_visit_code AND NOT dead_status) AS living
            FROM (SELECT * FROM site_visit WHERE %s) AS visit
            JOIN project USING (project_code)
            JOIN structural_class USING (structural_class_code)
            ORDER BY %s
            """;

    /** In the order of the codes. */
    public static List<VisitLine> withCodes(Handle handle, List<String> codes, Checklist checklist) {
        return handle.createQuery(SQL.formatted(
                        "site_visit_code = ANY (:codes)", "array_position(:codes::text[], site_visit_code::text)"))
                .bindArray("codes", String.class, codes)
                .map(mapper(checklist))
                .list();
    }

    /** Oldest first. */
    public static List<VisitLine> ofSite(Handle handle, String site, Checklist checklist) {
        return handle.select(SQL.formatted("site_code = ?", "date, code"), site)
                .map(mapper(checklist))
                .list();
    }

    public static List<VisitLine> ofProject(Handle handle, String project, Paging paging, Checklist checklist) {
        return handle.select(
                        SQL.formatted("project_code = ? ORDER BY site_visit_code LIMIT ? OFFSET ?", "code"),
                        project,
                        paging.size(),
                        paging.offset())
                .map(mapper(checklist))
                .list();
    }

    private static RowMapper<VisitLine> mapper(Checklist checklist) {
        return (row, context) -> {
            Set<String> accepted = new HashSet<>();
            for (String code : (String[]) row.getArray("living").getArray()) {
                accepted.add(checklist.withCode(code).map(Taxon::acceptedCode).orElse(code));
            }
            return new VisitLine(
                    row.getString("code"),
                    row.getString("site"),
                    row.getString("project"),
                    row.getString("project_name"),
                    row.getBoolean("invented"),
                    row.getObject("date", LocalDate.class),
                    row.getString("structural_class"),
                    accepted.size());
        };
    }
}
