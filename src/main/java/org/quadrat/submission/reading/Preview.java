package org.quadrat.submission.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Table;
import org.quadrat.tabular.Dialect;
import org.quadrat.tabular.Format;
import org.quadrat.tabular.Row;
import org.quadrat.tabular.Rows;
import org.quadrat.tabular.Sheet;
import org.quadrat.tabular.UnreadableFile;
import org.quadrat.tabular.value.Cells;
import org.quadrat.tabular.value.Formulas;

/**
 * The top of a sheet as a layout splits it, for showing how the sheet was read.
 *
 * @param dialect null for a worksheet
 * @param headings trimmed, one for each column of the rows shown; empty where a column has none
 * @param rows the first rows, from any title above the header on
 */
public record Preview(Format format, @Nullable Dialect dialect, int headerRow, List<String> headings, List<Row> rows) {
    /** Room for a long title block and for enough rows under it to see what they hold. */
    private static final int ROWS = 50;

    /** The most columns of a sheet that a page shows among other sheets. */
    public static final int SHOWN_COLUMNS = 160;

    private static final int SHOWN_ROWS = 4;
    private static final int SHOWN_CHARACTERS = 60;
    private static final int LETTERS = 26;

    /** Shows the rows ahead of a fault, which reading the whole sheet reports. */
    static Preview of(Sheet sheet, int headerRow) {
        List<Row> rows = new ArrayList<>();
        try (Rows pass = sheet.rows()) {
            Row row;
            while (rows.size() < ROWS && (row = pass.next()) != null) {
                if (row.number() > headerRow - ROWS / 2) {
                    rows.add(row);
                }
            }
        } catch (UnreadableFile fault) {
            // The rows so far are still worth showing.
        }
        return new Preview(sheet.format(), sheet.dialect(), 0, List.of(), rows).headedBy(headerRow);
    }

    Preview headedBy(int number) {
        Row header =
                rows.stream().filter(row -> row.number() == number).findFirst().orElse(new Row(number, List.of()));
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        List<String> titles = IntStream.range(0, width)
                .mapToObj(column -> Cells.trim(Formulas.unguard(header.cell(column))))
                .toList();
        return new Preview(format, dialect, number, titles, rows);
    }

    /** The rows under the header. */
    public List<Row> body() {
        return rows.stream().filter(row -> row.number() > headerRow).toList();
    }

    /** The header and a few rows under it, with long cells cut short. Of a relevé table, also the rows that describe its plots. */
    public List<Row> abridged(Layout layout) {
        Set<Row> first = body().stream()
                .filter(row -> layout.targetsOf(row).isEmpty())
                .limit(SHOWN_ROWS)
                .collect(Collectors.toSet());
        return rows.stream()
                .filter(row -> row.number() == headerRow
                        || first.contains(row)
                        || !layout.targetsOf(row).isEmpty())
                .map(row -> new Row(
                        row.number(),
                        row.cells().stream()
                                .map(cell -> StringUtils.abbreviate(cell, SHOWN_CHARACTERS))
                                .toList()))
                .toList();
    }

    /** What to remember for later {@link Hints}: the headings that the layout maps to other than their own meaning. */
    public Map<String, String> corrections(Layout layout) {
        Table table = layout.table();
        Map<Integer, String> plain = table == null
                ? Map.of()
                : HeadingFit.of(table, Heading.of(headings), Map.of()).columns();
        Map<String, String> corrections = new TreeMap<>();
        layout.columns().forEach((column, field) -> {
            if (!heading(column).isEmpty() && !field.equals(plain.get(column))) {
                corrections.put(heading(column), field);
            }
        });
        return corrections;
    }

    /** The heading, or for a column that has none, what a spreadsheet calls it. */
    public String label(int column) {
        return heading(column).isEmpty() ? "Column " + letters(column) : heading(column);
    }

    /** How a fixed value refers to a cell above the header, such as {@code =B2}. */
    public static String reference(int column, int row) {
        return "=" + letters(column) + row;
    }

    /** The cell that a fixed value refers to, or the value itself if it is no reference. */
    String cellAt(String value) {
        if (!value.matches("=[A-Z]{1,2}\\d{1,7}")) {
            return value;
        }
        return rows.stream()
                .flatMap(row -> IntStream.range(0, row.cells().size())
                        .filter(column -> reference(column, row.number()).equals(value))
                        .mapToObj(row::cell))
                .map(Cells::trim)
                .findFirst()
                .orElse("");
    }

    static String letters(int column) {
        return (column < LETTERS ? "" : letters(column / LETTERS - 1)) + (char) ('A' + column % LETTERS);
    }

    public String heading(int column) {
        return column >= 0 && column < headings.size() ? headings.get(column) : "";
    }
}
