package org.quadrat.submission.publish;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.database.Database;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.submission.draft.Conventions;
import org.quadrat.submission.draft.Draft;
import org.quadrat.submission.draft.DraftSheet;
import org.quadrat.submission.draft.QueriedSheet;

/** Each project's history. A revision's rows are copied only when the next one is about to change them. */
@ApplicationScoped
public class Revisions {
    private static final String LATEST = """
            SELECT max(revision_id) FROM quadrat.revision JOIN project USING (project_id) WHERE project_code = :project""";

    private final Database database;

    Revisions(Database database) {
        this.database = database;
    }

    /** Newest first. */
    public List<Revision> of(String project) {
        return database.call(
                handle -> handle.select("""
                SELECT number, revision.published_at, note, added, changed, removed, number < max(number) OVER () AS restorable
                FROM quadrat.revision JOIN project USING (project_id)
                WHERE project_code = ? ORDER BY number DESC
                """, project).mapTo(Revision.class).list());
    }

    /** Keeps the project's present rows with its latest revision, and returns that revision's id. */
    long keepRows(String project) {
        return database.call(handle -> {
            long revision = handle.createQuery(LATEST)
                    .bind("project", project)
                    .mapTo(Long.class)
                    .one();
            for (Table table : Table.values()) {
                handle.createUpdate(
                                "INSERT INTO quadrat.revision_row SELECT :revision, :table, ordinal, cells FROM (%s) AS rows"
                                        .formatted(ProjectRows.selectAsObjects(table)))
                        .bind("revision", revision)
                        .bind("table", table.tableName())
                        .bind("project", project)
                        .execute();
            }
            return revision;
        });
    }

    void record(String project, String note, List<TableChanges> changes) {
        database.run(handle -> handle.execute(
                """
                INSERT INTO quadrat.revision (project_id, number, note, added, changed, removed)
                SELECT project_id, (SELECT count(*) + 1 FROM quadrat.revision WHERE project_id = project.project_id), ?, ?, ?, ?
                FROM project WHERE project_code = ?
                """,
                note,
                changes.stream().mapToInt(TableChanges::added).sum(),
                changes.stream().mapToInt(TableChanges::changed).sum(),
                changes.stream().mapToInt(TableChanges::removed).sum(),
                project));
    }

    /** A superseded revision's rows, ready to publish again. */
    Draft draftOf(String project, int number) {
        long revision = database.call(handle ->
                        handle.select("""
                SELECT revision_id FROM quadrat.revision JOIN project USING (project_id)
                WHERE project_code = ? AND number = ? AND EXISTS (SELECT FROM quadrat.revision_row WHERE revision_id = revision.revision_id)
                """, project, number).mapTo(Long.class).findOne())
                .orElseThrow(
                        () -> new InvalidInput("Revision " + number + " is not an earlier revision of this project."));
        return new Draft(
                Stream.of(Table.values())
                        .<DraftSheet>map(table -> new QueriedSheet(
                                table,
                                "revision " + number + ", " + table.tableName(),
                                Conventions.CANONICAL,
                                Set.of(),
                                database,
                                handle -> handle.createQuery("""
                        SELECT 0 AS id, ordinal AS number,
                               ARRAY(SELECT coalesce(cells ->> field, '') FROM unnest(:fields) WITH ORDINALITY AS f (field, place) ORDER BY place) AS cells
                        FROM quadrat.revision_row WHERE revision_id = :revision AND table_name = :table ORDER BY ordinal
                        """)
                                        .bindArray(
                                                "fields",
                                                String.class,
                                                table.fields().stream()
                                                        .map(Field::name)
                                                        .toList())
                                        .bind("revision", revision)
                                        .bind("table", table.tableName())))
                        .toList(),
                List.of());
    }
}
