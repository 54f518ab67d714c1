package org.quadrat.archive.query;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Table;

/**
 * A table as the portal shows and downloads it.
 *
 * @param table the data table that it reads, if it reads one
 * @param source the first item of its FROM clause
 * @param key expressions that identify a row and give the stable order; none is ever null
 */
public record TableQuery(
        String name,
        String label,
        String description,
        @Nullable Table table,
        String source,
        List<QueryColumn> columns,
        List<String> key) {

    /** A data table with its fields in the catalog's order, as a file of it would have them. */
    public static TableQuery ofFields(Table table) {
        return of(
                table,
                table.fields().stream()
                        .map(field -> QueryColumn.of(table, field.name()))
                        .toList());
    }

    static TableQuery of(Table table, List<QueryColumn> columns) {
        String name = table.tableName();
        String primaryKey = name + "." + table.primaryKey();
        return new TableQuery(
                name,
                table.label(),
                table.description(),
                table,
                table == Table.SITE ? "query.site_seen AS site" : name,
                columns,
                table.isCoded() ? List.of(primaryKey) : List.of(name + "." + table.codeField(), primaryKey));
    }

    public Optional<QueryColumn> column(String columnName) {
        return columns.stream()
                .filter(column -> column.name().equals(columnName))
                .findFirst();
    }

    /** The FROM clause, with every column's joins. PostgreSQL drops those that a statement does not use. */
    public String from() {
        return from(source);
    }

    /** The name by which columns refer to the source. */
    String alias() {
        return source.substring(source.lastIndexOf(' ') + 1);
    }

    String from(String standIn) {
        return Stream.concat(Stream.of("FROM " + standIn), columns.stream().flatMap(column -> column.joins().stream()))
                .distinct()
                .collect(joining("\n"));
    }

    /** The whole query, with no filter and no order. */
    public String sql() {
        return columns.stream().map(QueryColumn::selected).collect(joining(",\n       ", "SELECT ", "\n")) + from();
    }

    public String orderBy() {
        return "ORDER BY " + String.join(", ", key);
    }
}
