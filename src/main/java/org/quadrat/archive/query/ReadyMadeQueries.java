package org.quadrat.archive.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.FieldType;
import org.quadrat.catalog.Table;

/**
 * The ready-made queries: the checklist, and one for each data table. Each starts with the columns of AKVEG's query of that name, in its order, and ends with
 * the table's remaining fields, so that a download imports again without loss.
 */
public final class ReadyMadeQueries {
    private static final String SITE_OF_VISIT =
            "LEFT JOIN query.site_seen AS site ON site.site_code = site_visit.site_code";

    static final QueryColumn PHOTO_URL = QueryColumn.derived(
            "url",
            "Address",
            FieldType.TEXT,
            "('/photos/' || photo.checksum)",
            "Where the portal serves the picture, upright and without metadata.");
    private static final List<TableQuery> ALL = Stream.concat(
                    Stream.of(TaxonomyQuery.QUERY), Stream.of(Table.values()).map(ReadyMadeQueries::build))
            .toList();

    private ReadyMadeQueries() {}

    public static List<TableQuery> all() {
        return ALL;
    }

    public static Optional<TableQuery> named(String name) {
        return ALL.stream().filter(query -> query.name().equals(name)).findFirst();
    }

    public static TableQuery of(Table table) {
        return named(table.tableName()).orElseThrow();
    }

    private static TableQuery build(Table table) {
        List<QueryColumn> columns = new ArrayList<>();
        leadingColumns(table).forEach(name -> columns.add(column(table, name)));
        for (Field field : table.fields()) {
            if (columns.stream().noneMatch(column -> column.field().equals(field))) {
                columns.add(QueryColumn.of(table, field.name()));
            }
        }
        return TableQuery.of(table, List.copyOf(columns));
    }

    /** Unless it is declared otherwise, a table of taxa begins with the accepted name and ends with the written ones. */
    private static List<String> leadingColumns(Table table) {
        if (!table.leadingColumns().isEmpty() || !table.holdsTaxa()) {
            return table.leadingColumns();
        }
        return Stream.concat(
                        Stream.of("site_visit_code", "code_accepted", "name_accepted"),
                        table.fields().stream().map(Field::name))
                .filter(name -> !name.equals("name_original") && !name.equals("name_adjudicated"))
                .distinct()
                .toList();
    }

    private static QueryColumn column(Table table, String name) {
        return switch (name) {
            case "project_status" -> QueryColumn.of(table, "completion").named(name);
            case "url" -> PHOTO_URL;
            case "code_accepted" ->
                accepted(
                        table,
                        name,
                        "Accepted code",
                        FieldType.CODE,
                        "adjudicated.taxon_accepted_code",
                        "The code of the accepted name.");
            case "name_accepted" ->
                accepted(
                        table,
                        name,
                        "Accepted name",
                        FieldType.TAXON,
                        "accepted.taxon_name",
                        "The checklist's present name for the taxon, looked up through the adjudicated name.");
            default ->
                table.has(name)
                        ? QueryColumn.of(table, name)
                        : QueryColumn.of(Table.SITE, name).through(SITE_OF_VISIT);
        };
    }

    private static QueryColumn accepted(
            Table table, String name, String label, FieldType type, String expression, String description) {
        return QueryColumn.derived(
                        name,
                        label,
                        type,
                        expression,
                        description,
                        "LEFT JOIN taxon_all AS accepted ON accepted.taxon_code = adjudicated.taxon_accepted_code")
                .through(QueryColumn.of(table, "name_adjudicated").joins().get(0));
    }
}
