package org.quadrat.archive.project;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.quadrat.catalog.Table;

/** How much a project has in one table of observations. */
public record TableRowCount(Table table, long rows, long visits) {
    // An array keeps the planner to each table's index on visit codes.
    private static final String SQL = Table.observations().stream()
            .filter(table -> table != Table.VEGETATION_COVER)
            .map(table -> """
                    SELECT '%s', count(*), count(DISTINCT site_visit_code) FROM %s
                    WHERE site_visit_code = ANY ((SELECT codes FROM visits)::text[])
                    """.formatted(table.name(), table.tableName()))
            .collect(joining(
                    "UNION ALL ",
                    "WITH visits AS (SELECT array_agg(site_visit_code) AS codes FROM site_visit WHERE project_code = ?) ",
                    ""));

    /** Only the tables that hold something. */
    static List<TableRowCount> of(Handle handle, String project, IntSummaryStatistics coverRecords) {
        List<TableRowCount> others = handle.select(SQL, project)
                .map((row, context) ->
                        new TableRowCount(Table.valueOf(row.getString(1)), row.getLong(2), row.getLong(3)))
                .list();
        return Stream.concat(
                        others.stream(),
                        Stream.of(new TableRowCount(
                                Table.VEGETATION_COVER, coverRecords.getSum(), coverRecords.getCount())))
                .filter(holding -> holding.rows() > 0)
                .sorted(Comparator.comparing(TableRowCount::table))
                .toList();
    }
}
