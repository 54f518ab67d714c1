package org.quadrat.analysis.result;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.quadrat.analysis.figure.Label;
import org.quadrat.archive.query.CsvOptions;
import org.quadrat.catalog.Field;
import org.quadrat.tabular.output.CsvOutput;

/** Writes one table of a result. A number that is not defined is missing, and an infinite one is R's Inf. */
public final class ResultCsv {
    private ResultCsv() {}

    public static void write(ResultTable table, CsvOptions options, OutputStream out) throws IOException {
        CsvOutput csv = new CsvOutput(out, options.byteOrderMark());
        try {
            csv.row(table.columns().stream().map(ResultTable.Heading::name).toList());
            table.rows()
                    .forEach(row -> csv.row(
                            row.stream().map(cell -> written(cell, options)).toList()));
            csv.flush();
        } catch (UncheckedIOException readerLeft) {
            throw readerLeft.getCause();
        }
    }

    private static Object written(Object cell, CsvOptions options) {
        if (cell instanceof Double number && number.isNaN()) {
            return options.sentinel() ? Field.SENTINEL : "";
        }
        if (cell instanceof Double number && number.isInfinite()) {
            return "Inf";
        }
        return cell instanceof Label label ? label.text() : cell;
    }
}
