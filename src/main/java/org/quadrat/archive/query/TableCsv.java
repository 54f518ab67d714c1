package org.quadrat.archive.query;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.quadrat.archive.version.ConsistentRead;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.tabular.output.CsvOutput;

/** Writes a view as CSV. */
@ApplicationScoped
public class TableCsv {

    private final TableRows rows;
    private final NameLookups names;

    TableCsv(TableRows rows, NameLookups names) {
        this.rows = rows;
        this.names = names;
    }

    /** Flushes the stream and leaves it open. Call it in a {@link ConsistentRead}, so that rows and checklist agree. */
    public void write(TableView view, CsvOptions options, OutputStream out) {
        write(view, options, "", out);
    }

    /** @param portal its address, to put before the path of each photo */
    public void write(TableView view, CsvOptions options, String portal, OutputStream out) {
        Table table = view.query().table();
        List<QueryColumn> read = new ArrayList<>();
        List<Consumer<List<@Nullable Object>>> completions = new ArrayList<>();

        for (QueryColumn column : view.columns()) {
            int index = read.size();
            if (table != null && NameLookups.followsFromName(table, column)) {
                Map<String, String> byCode = names.of(table, column);
                read.add(new QueryColumn(
                        column.name(), column.field(), table.tableName() + ".code_adjudicated", List.of()));
                completions.add(row -> row.set(index, byCode.get(String.valueOf(row.get(index)))));
            } else {
                read.add(column);
            }
            if (column.equals(ReadyMadeQueries.PHOTO_URL)) {
                completions.add(row -> row.set(index, portal + row.get(index)));
            }
            if (options.sentinel()
                    && column.field().type().isNumeric()
                    && (table == null || !table.isTaxonCover(column.field()))) {
                completions.add(row -> row.set(index, Objects.requireNonNullElse(row.get(index), Field.SENTINEL)));
            }
        }
        CsvOutput csv = new CsvOutput(out, options.byteOrderMark());
        csv.row(read.stream().map(QueryColumn::name).toList());
        rows.forEach(new TableView(view.query(), view.selection(), read, view.filters(), view.order()), row -> {
            completions.forEach(completion -> completion.accept(row));
            csv.row(row);
        });
        csv.flush();
    }
}
