package org.quadrat.archive.query;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.FieldType;
import org.quadrat.catalog.Table;

/** A table as the database holds it, with the tables that its columns refer to. */
public record StoredTable(String name, List<Column> columns) {
    /**
     * @param target the table of records or names that it refers to
     * @param term whether it refers to a vocabulary
     */
    public record Column(String name, boolean key, @Nullable String target, boolean term) {}

    public static StoredTable of(Table table) {
        List<Column> columns = new ArrayList<>();
        if (!table.has(table.primaryKey())) {
            columns.add(new Column(table.primaryKey(), true, null, false));
        }
        for (Field field : table.fields()) {
            boolean key = field.name().equals(table.primaryKey());
            columns.add(new Column(field.column(), key, key ? null : target(field), field.vocabulary() != null));
        }
        return new StoredTable(table.tableName(), columns);
    }

    /** From names to accepted taxa to genera. */
    public static List<StoredTable> checklist() {
        return ReferencedTables.CHECKLIST.stream()
                .map(query -> new StoredTable(
                        query.name(),
                        query.columns().stream()
                                .map(column -> ofChecklist(query, column))
                                .toList()))
                .toList();
    }

    /** The table that a field of a data table refers to, unless that is a vocabulary. */
    public static @Nullable String target(Field field) {
        if (field.type() == FieldType.TAXON) {
            return "taxon_all";
        }
        return Stream.of(Table.values())
                .filter(parent -> parent.isCoded()
                        && field.name().replaceFirst("^establishing_", "").equals(parent.primaryKey()))
                .map(Table::tableName)
                .findFirst()
                .orElse(null);
    }

    private static Column ofChecklist(TableQuery query, QueryColumn column) {
        String target = ReferencedTables.CHECKLIST.stream()
                .filter(other ->
                        !other.equals(query) && other.columns().get(0).name().equals(column.name()))
                .map(TableQuery::name)
                .findFirst()
                .orElse(null);
        return new Column(
                column.name(),
                query.key().contains(column.expression()),
                target,
                column.name().endsWith("_id"));
    }
}
