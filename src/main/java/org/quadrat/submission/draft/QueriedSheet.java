package org.quadrat.submission.draft;

import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.database.Database;

/**
 * A sheet whose rows are in the database.
 *
 * @param lacking the fields for which its file had no column
 * @param rows selects each row's {@code id}, {@code number} and {@code cells}, in order
 */
public record QueriedSheet(
        Table table,
        String file,
        Conventions conventions,
        Set<String> lacking,
        Database database,
        Function<Handle, Query> rows)
        implements DraftSheet {
    @Override
    public boolean provides(Field field) {
        return !lacking.contains(field.name());
    }

    @Override
    public void forEachRow(Consumer<DraftRow> action) {
        database.run(handle -> rows.apply(handle)
                .setFetchSize(Database.STREAMING_FETCH_SIZE)
                .map((row, context) -> DraftRow.from(row, table))
                .forEach(action));
    }
}
