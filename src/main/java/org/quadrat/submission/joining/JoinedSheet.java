package org.quadrat.submission.joining;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.submission.draft.Conventions;
import org.quadrat.submission.draft.DraftRow;
import org.quadrat.submission.draft.DraftSheet;
import org.quadrat.submission.reading.Source;
import org.quadrat.submission.recipe.SheetPart;

/** The rows that one of the crew's sheets gives to one table. */
public final class JoinedSheet implements DraftSheet {
    private final Source source;
    private final Table table;
    private final RowStore rows;
    final Set<String> lacking = new TreeSet<>();
    final Map<String, String> headings = new TreeMap<>();
    Conventions conventions;

    JoinedSheet(Source source, Table table, Conventions conventions, RowStore rows) {
        this.source = source;
        this.table = table;
        this.conventions = conventions;
        this.rows = rows;
    }

    /** Takes the values of the table's fields, and passes over any others. */
    void add(int row, Map<String, String> values) {
        rows.add(
                row,
                table.fields().stream()
                        .map(field -> values.getOrDefault(field.name(), ""))
                        .toList());
    }

    public Source source() {
        return source;
    }

    public SheetPart part() {
        return new SheetPart(table, conventions, Set.copyOf(lacking), Map.copyOf(headings));
    }

    @Override
    public Table table() {
        return table;
    }

    @Override
    public String file() {
        return source.name();
    }

    @Override
    public Conventions conventions() {
        return conventions;
    }

    @Override
    public boolean provides(Field field) {
        return !lacking.contains(field.name());
    }

    @Override
    public void forEachRow(Consumer<DraftRow> action) {
        rows.forEach(action);
    }
}
