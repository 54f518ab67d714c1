package org.quadrat.submission.reading;

import java.util.List;
import java.util.function.Consumer;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.submission.draft.Conventions;
import org.quadrat.submission.draft.DraftRow;
import org.quadrat.submission.draft.DraftSheet;
import org.quadrat.tabular.Row;
import org.quadrat.tabular.Rows;
import org.quadrat.tabular.Sheet;

/** A sheet of a file that is one table, read through a layout. It keeps no rows. */
record FileSheet(Sheet sheet, Table table, RowMapping mapping, Conventions conventions) implements DraftSheet {
    @Override
    public String file() {
        return sheet.name();
    }

    @Override
    public boolean provides(Field field) {
        return mapping.provides(field.name());
    }

    @Override
    public void forEachRow(Consumer<DraftRow> action) {
        forEachRowIn(sheet, 0, mapping.pass(entry -> action.accept(new DraftRow(entry.row(), entry.cells()))));
    }

    /** Returns the warnings of {@link Rows#unseenUnder}. */
    static List<String> forEachRowIn(Sheet sheet, int headerRow, Consumer<Row> action) {
        try (Rows rows = sheet.rows()) {
            Row row;
            while ((row = rows.next()) != null) {
                action.accept(row);
            }
            return rows.unseenUnder(headerRow);
        }
    }
}
