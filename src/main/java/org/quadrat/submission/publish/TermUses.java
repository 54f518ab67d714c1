package org.quadrat.submission.publish;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.quadrat.catalog.Table;
import org.quadrat.catalog.Vocabulary;

/** Notes which people, organizations and plot dimensions each project uses, since they show only with such a project. */
final class TermUses {
    private static final String FORGET = """
            DELETE FROM quadrat.term_use
            WHERE project_id IN (SELECT project_id FROM project WHERE project_code = ANY (:projects))""";
    private static final String NOTE = Stream.concat(
                    Stream.of(uses(Table.PROJECT, Vocabulary.ORGANIZATION, "owner_id")),
                    Stream.of(Table.values()).flatMap(TermUses::uses))
            .collect(joining(
                    " UNION ", "INSERT INTO quadrat.term_use (vocabulary, term_id, project_id, site_project_id) ", ""));

    private TermUses() {}

    static void renew(Handle handle, Set<String> projects) {
        for (String statement : List.of(FORGET, NOTE)) {
            handle.createUpdate(statement)
                    .bindArray("projects", String.class, projects)
                    .execute();
        }
    }

    private static Stream<String> uses(Table table) {
        return table.fields().stream()
                .flatMap(field -> Stream.ofNullable(field.vocabulary())
                        .filter(Vocabulary::isOpen)
                        .map(vocabulary -> uses(table, vocabulary, field.column())));
    }

    private static String uses(Table table, Vocabulary vocabulary, String column) {
        String projectIds = switch (table.level()) {
            case PROJECT -> "project_id, project_id";
            case SITE -> "site_project_id, site_project_id";
            default -> "project_id, site_project_id";
        };
        String ofProjects = ProjectRows.belongingTo(table, "ANY (:projects)");
        return "SELECT '%1$s', %2$s, %3$s FROM %4$s WHERE %2$s IS NOT NULL AND %5$s"
                .formatted(vocabulary.tableName(), column, projectIds, table.tableName(), ofProjects);
    }
}
