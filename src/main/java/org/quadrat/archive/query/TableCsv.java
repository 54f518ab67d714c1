package org.quadrat.archive.query;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quadrat.archive.version.ConsistentRead;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.tabular.output.CsvOutput;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Checklists;
import org.quadrat.taxonomy.Taxon;

/** Writes a view as CSV. */
@ApplicationScoped
public class TableCsv {

    /** Columns that follow from the adjudicated code. Joining for them takes the database as long as all the rest. */
    private static final Map<String, Function<Taxon, String>> FROM_CHECKLIST = Map.of(
            "name_adjudicated",
            Taxon::name,
            "code_accepted",
            Taxon::acceptedCode,
            "name_accepted",
            Taxon::acceptedName);

    private final TableRows rows;
    private final Checklists checklists;

    TableCsv(TableRows rows, Checklists checklists) {
        this.rows = rows;
        this.checklists = checklists;
    }

    /** Flushes the stream and leaves it open. Call it in a {@link ConsistentRead}, so that rows and checklist agree. */
    public void write(TableView view, CsvOptions options, OutputStream out) {
        Table table = view.query().table();
        List<QueryColumn> read = new ArrayList<>();
        List<Consumer<List<@Nullable Object>>> completions = new ArrayList<>();
        Checklist checklist = checklists.current();
        for (QueryColumn column : view.columns()) {
            int index = read.size();
            Function<Taxon, String> part = FROM_CHECKLIST.get(column.name());
            if (part != null && table != null) {
                read.add(new QueryColumn(
                        column.name(), column.field(), table.tableName() + ".code_adjudicated", List.of()));
                completions.add(row -> row.set(
                        index,
                        part.apply(checklist
                                .withCode(String.valueOf(row.get(index)))
                                .orElseThrow())));
            } else {
                read.add(column);
            }
            if (options.sentinel() && column.field().type().isNumeric()) {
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
