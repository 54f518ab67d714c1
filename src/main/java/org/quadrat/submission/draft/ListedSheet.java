package org.quadrat.submission.draft;

import java.util.List;
import java.util.function.Consumer;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;

/** A few rows that are already in memory. */
public record ListedSheet(Table table, String file, Conventions conventions, List<DraftRow> rows)
        implements DraftSheet {
    @Override
    public boolean provides(Field field) {
        return true;
    }

    @Override
    public void forEachRow(Consumer<DraftRow> action) {
        rows.forEach(action);
    }
}
