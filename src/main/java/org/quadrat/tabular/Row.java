package org.quadrat.tabular;

import java.util.List;

/**
 * A row with something in it.
 *
 * @param number the number that a spreadsheet shows, from 1
 * @param cells untrimmed, up to the last that is not blank
 */
public record Row(int number, List<String> cells) {
    /** The cell in a column counted from 0, which is empty past the end of the row. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }
}
