package org.quadrat.submission.status;

import jakarta.enterprise.context.ApplicationScoped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Table;
import org.quadrat.database.CopyIn;
import org.quadrat.database.Database;
import org.quadrat.database.RowSpool;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Place;
import org.quadrat.submission.finding.Problem;
import org.quadrat.submission.finding.Severity;

/** The findings of each draft's latest check. */
@ApplicationScoped
public class StoredFindings {
    /** Errors and warnings in one table; null stands for findings about files that fit none. */
    public record Tally(@Nullable String tableName, int errors, int warnings) {}

    private final Database database;

    StoredFindings(Database database) {
        this.database = database;
    }

    /** Errors first, then by cause. */
    public List<Finding> of(UUID submission) {
        return select(submission, "true", query -> query);
    }

    public List<Finding> of(UUID submission, Problem problem) {
        return select(submission, "problem = :problem", query -> query.bind("problem", problem.name()));
    }

    public List<Finding> inRows(UUID submission, Collection<Long> rowIds) {
        return select(submission, "row_id = ANY (:rows)", query -> query.bindArray("rows", Long.class, rowIds));
    }

    public List<Tally> byTable(UUID submission) {
        return database.call(
                handle -> handle.select("""
                SELECT table_name, count(*) FILTER (WHERE severity = 'ERROR') AS errors, count(*) FILTER (WHERE severity = 'WARNING') AS warnings
                FROM quadrat.draft_finding WHERE submission_id = ? GROUP BY table_name
                """, submission).mapTo(Tally.class).list());
    }

    void store(UUID submission, List<Finding> findings) {
        try (RowSpool rows = new RowSpool()) {
            int ordinal = 0;
            for (Finding finding : findings) {
                Place place = finding.place();
                rows.add(Arrays.asList(
                        submission,
                        ordinal++,
                        finding.problem(),
                        finding.severity(),
                        place.table() == null ? null : place.table().tableName(),
                        place.file(),
                        place.row(),
                        place.rowId(),
                        finding.column(),
                        finding.value(),
                        finding.message(),
                        finding.other() == null ? null : finding.other().rowId()));
            }
            database.run(handle -> {
                handle.execute("DELETE FROM quadrat.draft_finding WHERE submission_id = ?", submission);
                CopyIn.insert(
                        handle,
                        "quadrat.draft_finding",
                        "submission_id, ordinal, problem, severity, table_name, file, row_number, row_id, column_name, value, message, other_row_id",
                        rows);
            });
        }
    }

    private List<Finding> select(UUID submission, String condition, UnaryOperator<Query> bindings) {
        String select = "SELECT * FROM quadrat.draft_finding WHERE submission_id = :submission AND " + condition
                + " ORDER BY ordinal";
        return database.call(handle -> bindings.apply(handle.createQuery(select).bind("submission", submission))
                .map((row, context) -> read(row))
                .list());
    }

    private static Finding read(ResultSet row) throws SQLException {
        Table table =
                Table.named(Objects.toString(row.getString("table_name"), "")).orElse(null);
        String file = row.getString("file");
        Long other = row.getObject("other_row_id", Long.class);
        return new Finding(
                Problem.valueOf(row.getString("problem")),
                Severity.valueOf(row.getString("severity")),
                new Place(table, file, row.getObject("row_number", Integer.class), row.getLong("row_id")),
                row.getString("column_name"),
                row.getString("value"),
                row.getString("message"),
                other == null ? null : new Place(table, file, null, other));
    }
}
