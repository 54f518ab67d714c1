package org.quadrat.submission.publish;

import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.FieldType;
import org.quadrat.catalog.Table;
import org.quadrat.database.Database;
import org.quadrat.database.StoredJson;

/** Compares a project's present rows with those kept for a revision. */
@ApplicationScoped
class RevisionDiff {
    private static final int EXAMPLES_PER_TABLE = 100;

    private static final String DIFFERENCES = """
            WITH before AS (SELECT cells FROM quadrat.revision_row WHERE revision_id = :revision AND table_name = :table),
                 after AS (SELECT cells FROM (%1$s) AS rows),
                 gone AS (SELECT cells, %2$s AS identity FROM (TABLE before EXCEPT ALL TABLE after) AS rows),
                 come AS (SELECT cells, %2$s AS identity FROM (TABLE after EXCEPT ALL TABLE before) AS rows)
            SELECT gone.cells::text AS before, come.cells::text AS after,
                   count(*) FILTER (WHERE gone.cells IS NULL) OVER () AS added,
                   count(*) FILTER (WHERE gone.cells IS NOT NULL AND come.cells IS NOT NULL) OVER () AS changed,
                   count(*) FILTER (WHERE come.cells IS NULL) OVER () AS removed
            FROM (SELECT *, row_number() OVER (PARTITION BY identity ORDER BY cells) AS nth FROM gone) AS gone
            FULL JOIN (SELECT *, row_number() OVER (PARTITION BY identity ORDER BY cells) AS nth FROM come) AS come USING (identity, nth)
            ORDER BY identity, nth
            LIMIT :examples
            """;

    public record Difference(
            @Nullable String before, @Nullable String after, int added, int changed, int removed) {}

    private final Database database;

    RevisionDiff(Database database) {
        this.database = database;
    }

    List<TableChanges> since(long revision, String project) {
        return Stream.of(Table.values())
                .flatMap(table -> since(revision, project, table).stream())
                .toList();
    }

    private Optional<TableChanges> since(long revision, String project, Table table) {
        List<Difference> rows = database.call(
                handle -> handle.createQuery(DIFFERENCES.formatted(ProjectRows.selectAsObjects(table), identity(table)))
                        .bind("revision", revision)
                        .bind("table", table.tableName())
                        .bind("project", project)
                        .bind("examples", EXAMPLES_PER_TABLE)
                        .mapTo(Difference.class)
                        .list());
        return rows.stream()
                .findFirst()
                .map(first -> new TableChanges(
                        table,
                        first.added(),
                        first.changed(),
                        first.removed(),
                        rows.stream()
                                .map(row -> new TableChanges.RowChange(cells(row.before()), cells(row.after())))
                                .toList()));
    }

    /** What makes a row "the same row, changed": its key, less the adjudicated name, which is a judgement about it. */
    private static String identity(Table table) {
        List<String> fields = table.key().isEmpty()
                ? List.of(table.codeField(), "name_original")
                : table.key().stream()
                        .filter(field -> field.type() != FieldType.TAXON)
                        .map(Field::name)
                        .toList();
        return fields.stream().map(field -> "cells ->> '" + field + "'").collect(joining(", ", "ARRAY[", "]"));
    }

    private static Map<String, String> cells(@Nullable String object) {
        return object == null ? Map.of() : StoredJson.readTexts(object);
    }
}
