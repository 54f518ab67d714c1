package org.quadrat.tabular;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadrat.tabular.value.Cells;

/** Collects the cells of one row after another, and holds every format to the same limits. */
public final class RowBuilder {
    private final FileLimits limits;
    private List<String> cells = new ArrayList<>();
    private long characters;

    public RowBuilder(FileLimits limits) {
        this.limits = limits;
    }

    /** Blank cells do not count as columns, since spreadsheets write thousands of them after a formatted row. */
    public void put(int column, String text) {
        checkCell(text.length(), limits);
        characters += text.length() + 1;
        if (characters > limits.rowCharacters()) {
            throw UnreadableFile.pastLimit("A row is longer", limits.rowCharacters(), "characters a row");
        }
        if (Cells.isBlank(text)) {
            return;
        }
        if (column >= limits.columns()) {
            throw UnreadableFile.pastLimit("The table has more columns", limits.columns(), "columns");
        }
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, text);
    }

    /** The row, or null if it is blank. */
    @Nullable
    public Row finish(int number) {
        limits.checkRow(number);
        characters = 0;
        if (cells.isEmpty()) {
            return null;
        }
        Row row = new Row(number, cells);
        cells = new ArrayList<>(cells.size());
        return row;
    }

    public static void checkCell(int length, FileLimits limits) {
        if (length > limits.cellCharacters()) {
            throw UnreadableFile.pastLimit("A cell is longer", limits.cellCharacters(), "characters a cell");
        }
    }
}
