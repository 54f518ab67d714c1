package org.quadrat.submission.draft;

import java.util.List;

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
}
