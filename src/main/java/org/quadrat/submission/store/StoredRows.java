package org.quadrat.submission.store;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jdbi.v3.core.statement.Query;
import org.quadrat.catalog.Table;
import org.quadrat.database.Database;
import org.quadrat.refusal.NoSuchRecord;
import org.quadrat.submission.draft.DraftRow;
import org.quadrat.tabular.value.Cells;

/** Reads the rows of stored drafts. */
@ApplicationScoped
public class StoredRows {
    private static final String SELECT = """
            SELECT row_id AS id, number, cells, sheet_id, name, table_name
            FROM quadrat.draft_row JOIN quadrat.draft_sheet USING (sheet_id)
            WHERE submission_id = :submission AND table_name IS NOT NULL AND NOT to_be_read AND
            """;

    private final Database database;

    StoredRows(Database database) {
        this.database = database;
    }

    public StoredRow find(UUID submission, long rowId) {
        return withIds(submission, List.of(rowId)).values().stream()
                .findFirst()
                .orElseThrow(() -> new NoSuchRecord("row"));
    }

    public Map<Long, StoredRow> withIds(UUID submission, Collection<Long> ids) {
        return select(submission, "row_id = ANY (:ids)", query -> query.bindArray("ids", Long.class, ids)).stream()
                .collect(Collectors.toMap(StoredRow::id, row -> row));
    }

    /** Up to {@code limit} of a table's rows, from the one after {@code afterId} on. */
    public List<StoredRow> page(UUID submission, Table table, long afterId, int limit) {
        return select(
                submission,
                "table_name = :table AND row_id > :after ORDER BY row_id LIMIT :limit",
                query -> query.bind("table", table.tableName())
                        .bind("after", afterId)
                        .bind("limit", limit));
    }

    public Optional<StoredRow> last(UUID submission, Table table) {
        return select(
                        submission,
                        "table_name = :table ORDER BY row_id DESC LIMIT 1",
                        query -> query.bind("table", table.tableName()))
                .stream()
                .findFirst();
    }

    /** The rows whose cell holds this text, apart from spaces around it. */
    public List<StoredRow> holding(UUID submission, Table table, String field, String text) {
        return select(
                        submission,
                        "table_name = :table AND strpos(cells[:column], :text) > 0 ORDER BY row_id",
                        query -> query.bind("table", table.tableName())
                                .bind("column", table.indexOf(field) + 1)
                                .bind("text", text))
                .stream()
                .filter(row -> Cells.trim(row.cell(field)).equals(text))
                .toList();
    }

    private List<StoredRow> select(UUID submission, String condition, UnaryOperator<Query> bindings) {
        return database.call(handle -> bindings.apply(
                        handle.createQuery(SELECT + condition).bind("submission", submission))
                .map((row, context) -> {
                    Table table = Table.named(row.getString("table_name")).orElseThrow();
                    return new StoredRow(
                            table, row.getLong("sheet_id"), row.getString("name"), DraftRow.from(row, table));
                })
                .list());
    }
}
