package org.quadrat.archive.query;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrat.catalog.Field;
import org.quadrat.tabular.CsvOutput;

/** Writes a view as CSV. */
@ApplicationScoped
public class TableCsv {
    private final TableRows rows;

    TableCsv(TableRows rows) {
        this.rows = rows;
    }

    /** Flushes the stream and leaves it open. */
    public void write(TableView view, CsvOptions options, OutputStream out) {
        List<QueryColumn> columns = view.columns();
        int[] marked = IntStream.range(0, columns.size())
                .filter(index ->
                        options.sentinel() && columns.get(index).field().type().isNumeric())
                .toArray();
        CsvOutput csv = new CsvOutput(out, options.byteOrderMark());
        csv.row(columns.stream().map(QueryColumn::name).toList());
        rows.forEach(view, row -> {
            for (int index : marked) {
                if (row.get(index) == null) {
                    row.set(index, Field.SENTINEL);
                }
            }
            csv.row(row);
        });
        csv.flush();
    }
}
