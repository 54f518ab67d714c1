package org.quadrat.tabular.excel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.poi.ss.util.CellReference;
import org.quadrat.tabular.Row;

/** Where a worksheet shows something other than what it stores: hidden rows and columns, and merged cells. */
final class HiddenCells {
    private static final int MOST_COLUMNS = 1 << 14;

    private final BitSet hiddenColumns = new BitSet();
    private final BitSet filledColumns = new BitSet();
    private int lastHiddenRow;
    private int lastMergedRow;

    /** Counted from 0, with both ends. */
    void hideColumns(int first, int last) {
        if (0 <= first && first <= last && first < MOST_COLUMNS) {
            hiddenColumns.set(first, Math.min(last, MOST_COLUMNS) + 1);
        }
    }

    void mergedDownTo(int rowNumber) {
        lastMergedRow = Math.max(lastMergedRow, rowNumber);
    }

    void note(Row row, boolean hidden) {
        lastHiddenRow = hidden ? row.number() : lastHiddenRow;
        for (int column = hiddenColumns.nextSetBit(0);
                column >= 0 && column < row.cells().size();
                column = hiddenColumns.nextSetBit(column + 1)) {
            if (!row.cell(column).isEmpty()) {
                filledColumns.set(column);
            }
        }
    }

    List<String> warnings(int headerRow) {
        List<String> warnings = new ArrayList<>();
        if (lastHiddenRow > headerRow) {
            warnings.add("Rows that are hidden or filtered out, such as row " + lastHiddenRow
                    + ", are read too. Delete any that do not belong.");
        }
        if (!filledColumns.isEmpty()) {
            warnings.add("Hidden columns, such as " + CellReference.convertNumToColString(filledColumns.nextSetBit(0))
                    + ", are read too. Delete any that do not belong.");
        }
        if (lastMergedRow > headerRow) {
            warnings.add("Cells are merged, as in row " + lastMergedRow
                    + ". Only the first of them holds the value. Unmerge them and fill in the others.");
        }
        return warnings;
    }
}
