package org.quadrat.submission.draft;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.quadrat.catalog.Table;

/**
 * One row of verbatim cells.
 *
 * @param id the row's key in a stored draft; 0 for a row read straight from a file
 * @param number the row number that a spreadsheet shows. The rows made from one line of a cross table share it
 * @param cells one for each of the table's fields, in the catalog's order; empty where nothing was given
 */
public record DraftRow(long id, int number, List<String> cells) {
    public DraftRow(int number, List<String> cells) {
        this(0, number, cells);
    }

    /** Reads the columns {@code id}, {@code number} and {@code cells}. Fields added to the catalog since the row was stored are empty. */
    public static DraftRow from(ResultSet stored, Table table) throws SQLException {
        List<String> cells =
                new ArrayList<>(List.of((String[]) stored.getArray("cells").getArray()));
        cells.addAll(Collections.nCopies(table.fields().size() - cells.size(), ""));
        return new DraftRow(stored.getLong("id"), stored.getInt("number"), cells);
    }
}
