package org.quadrat.submission.finding;

import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Table;

/**
 * Where in a dataset something stands.
 *
 * @param row the row number that a spreadsheet shows, or null for the file as a whole
 * @param rowId the row's key in a stored draft, or 0
 */
public record Place(
        @Nullable Table table, String file, @Nullable Integer row, long rowId) {
    public Place(@Nullable Table table, String file, @Nullable Integer row) {
        this(table, file, row, 0);
    }

    public static Place ofFile(String file) {
        return new Place(null, file, null);
    }

    @Override
    public String toString() {
        return row == null ? file : file + ", row " + row;
    }
}
