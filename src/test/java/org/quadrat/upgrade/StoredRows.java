package org.quadrat.upgrade;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;

/** Every row of every table, as text, so that data which no answer shows are not lost either. */
record StoredRows(List<Table> tables) {
    record Table(String name, String columns, List<String> rows) {}

    /** They only tell caches that something has changed, as a migration may rightly do. */
    private static final Set<String> CHANGE_COUNTERS =
            Set.of("quadrat.data_change", "quadrat.checklist_version", "quadrat.project_version");

    private static final String TABLES = """
            SELECT format('%I.%I', table_schema, table_name), string_agg(quote_ident(column_name), ', ' ORDER BY ordinal_position)
            FROM information_schema.columns JOIN information_schema.tables USING (table_schema, table_name)
            WHERE table_schema IN ('public', 'quadrat') AND table_type = 'BASE TABLE' AND table_name <> 'spatial_ref_sys'
            GROUP BY 1 ORDER BY 1""";

    static StoredRows in(Handle database) {
        return new StoredRows(database.select(TABLES)
                .map((row, context) -> new Table(
                        row.getString(1), row.getString(2), rowsOf(database, row.getString(1), row.getString(2))))
                .filter(table -> !CHANGE_COUNTERS.contains(table.name))
                .list());
    }

    /** A table may have gained rows and columns. */
    List<String> missingFrom(Handle database) {
        List<String> losses = new ArrayList<>();
        for (Table table : tables) {
            try {
                List<String> lost = new ArrayList<>(table.rows);
                rowsOf(database, table.name, table.columns).forEach(lost::remove);
                if (!lost.isEmpty()) {
                    losses.add("%s: %d of %d rows are changed or gone, such as (%s) = %s"
                            .formatted(
                                    table.name,
                                    lost.size(),
                                    table.rows.size(),
                                    table.columns,
                                    StringUtils.abbreviate(lost.get(0), 300)));
                }
            } catch (UnableToExecuteStatementException gone) {
                losses.add(table.name + ": " + gone.getCause().getMessage());
            }
        }
        return losses;
    }

    private static List<String> rowsOf(Handle database, String table, String columns) {
        return database.select("SELECT CAST(ROW(" + columns + ") AS text) FROM " + table)
                .mapTo(String.class)
                .list();
    }
}
