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

/** A sheet of a file, read through a layout. It keeps no rows. */
record FileSheet(Sheet sheet, Table table, int headerRow, RowMapping mapping, Conventions conventions)
        implements DraftSheet {

    @Override
    public String file() {
        return sheet.name();
    }

    @Override
    public boolean provides(Field field) {
        return mapping.provides(field);
    }

    @Override
    public void forEachRow(Consumer<DraftRow> action) {
        List<String> headings =
                mapping.isCrossed() ? Preview.of(sheet, headerRow).headings() : List.of();
        forEachRowUnder(sheet, headerRow, row -> mapping.map(row, headings, action));
    }

    /** Returns the warnings of {@link Rows#unseenUnder}. */
    static List<String> forEachRowUnder(Sheet sheet, int headerRow, Consumer<Row> action) {
        try (Rows rows = sheet.rows()) {
            Row row;
            while ((row = rows.next()) != null) {
                if (row.number() > headerRow) {
                    action.accept(row);
                }
            }
            return rows.unseenUnder(headerRow);
        }
    }
}
