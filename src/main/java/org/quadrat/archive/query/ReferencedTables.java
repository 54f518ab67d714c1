package org.quadrat.archive.query;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.catalog.FieldType;
import org.quadrat.catalog.Vocabulary;

/** The tables that the data tables refer to, under their stored columns: each vocabulary, and the checklist's three. */
public final class ReferencedTables {
    private static final Map<String, String> COMMENTS = ColumnComments.all();

    static final List<TableQuery> CHECKLIST = List.of(
            stored(
                    "taxon_all",
                    "All names",
                    "Every name of the checklist, with the code of its accepted taxon.",
                    "taxon_code taxon_name taxon_author_id taxon_status_id taxon_accepted_code"),
            stored(
                    "taxon_accepted",
                    "Accepted taxa",
                    "The genus, source, rank, habit and origin of each accepted taxon.",
                    "taxon_accepted_code taxon_genus_code taxon_source_id taxon_link taxon_level_id taxon_habit_id taxon_native taxon_non_native"),
            stored(
                    "taxon_hierarchy",
                    "Genera",
                    "The family and category of each genus.",
                    "taxon_genus_code taxon_family_id taxon_category_id"));

    private static final List<TableQuery> ALL = Stream.concat(
                    Stream.of(Vocabulary.values()).map(ReferencedTables::of), CHECKLIST.stream())
            .sorted(Comparator.comparing(TableQuery::name))
            .toList();

    private ReferencedTables() {}

    public static List<TableQuery> all() {
        return ALL;
    }

    private static TableQuery of(Vocabulary vocabulary) {
        String more = switch (vocabulary) {
            case GROUND_ELEMENT -> " element_type";
            case ORGANIZATION -> " organization_type_id slug";
            case TAXON_SOURCE -> " taxon_citation";
            default -> "";
        };
        String name = vocabulary.tableName();
        return stored(
                name,
                words(name),
                "The terms of this list, with the keys by which other tables refer to them.",
                vocabulary.keyColumn() + " " + vocabulary.termColumn() + more + " definition");
    }

    /** The first of the columns is the key. */
    private static TableQuery stored(String table, String label, String description, String columnNames) {
        List<QueryColumn> columns = Stream.of(columnNames.split(" "))
                .map(name -> QueryColumn.derived(
                        name,
                        words(name),
                        type(name),
                        table + "." + name,
                        requireNonNull(COMMENTS.get(table + "." + name))))
                .toList();
        return new TableQuery(
                table,
                label,
                description,
                null,
                table,
                columns,
                List.of(columns.get(0).expression()));
    }

    private static FieldType type(String column) {
        if (column.endsWith("_id") || column.endsWith("_epsg")) {
            return FieldType.INTEGER;
        }
        return column.endsWith("_native")
                ? FieldType.BOOLEAN
                : column.endsWith("_code") ? FieldType.CODE : FieldType.TEXT;
    }

    private static String words(String name) {
        return StringUtils.capitalize(name.replace('_', ' '));
    }
}
