package org.quadrat.web.analysis;

import java.util.List;
import java.util.stream.IntStream;
import org.quadrat.analysis.figure.Label;
import org.quadrat.analysis.result.ResultTable;
import org.quadrat.catalog.Counts;
import org.quadrat.web.page.Formats;

/** As much of a table as a page can usefully hold. */
public record TableExcerpt(ResultTable table, String href) {
    private static final int ROWS = 200;
    private static final int COLUMNS = 30;

    /** A table with no more columns than this shares its row of the page with another. */
    private static final int SLIM_COLUMNS = 4;

    public record Cell(Label label, boolean numeric, boolean faint) {}

    public List<ResultTable.Heading> columns() {
        return table.columns().stream().limit(COLUMNS).toList();
    }

    public List<List<Cell>> rows() {
        List<ResultTable.Heading> columns = columns();
        return table.rows()
                .limit(ROWS)
                .map(row -> IntStream.range(0, columns.size())
                        .mapToObj(column -> cell(row.get(column), columns.get(column)))
                        .toList())
                .toList();
    }

    public boolean isSlim() {
        return table.columns().size() <= SLIM_COLUMNS;
    }

    /** Whether its headings must stand upright for many columns to be in view. */
    public boolean isCrowded() {
        return table.columns().size() > COLUMNS / 2;
    }

    public String extent() {
        String rows = Counts.of(table.size(), "row");
        return (table.size() > ROWS ? "The first " + ROWS + " of " + rows : rows)
                + (table.columns().size() > COLUMNS
                        ? ", and the first " + COLUMNS + " of "
                                + Counts.of(table.columns().size(), "column")
                        : "");
    }

    static String written(Number number, int decimals) {
        double value = number.doubleValue();
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "–" : "∞";
        }
        return Formats.decimals(number, decimals).replace('-', '−');
    }

    private static Cell cell(Object value, ResultTable.Heading column) {
        if (value instanceof Number number) {
            boolean zero = number.doubleValue() == 0;
            return new Cell(Label.plain(zero ? "0" : written(number, column.decimals())), column.numeric(), zero);
        }
        return new Cell(value instanceof Label label ? label : Label.plain(value.toString()), false, false);
    }
}
