package org.quadrat.submission.publish;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.FieldType;
import org.quadrat.catalog.Table;
import org.quadrat.catalog.Vocabulary;

/** The statement that moves a staged table into the archive, turning terms and names into keys. */
final class StagedInsert {
    private final Table table;
    private final Map<String, String> values = new LinkedHashMap<>();
    private final List<String> joins = new ArrayList<>();

    StagedInsert(Table table) {
        this.table = table;
        table.fields().forEach(field -> values.put(field.column(), valueOf(field)));
        switch (table) {
            case PROJECT -> {
                values.put("owner_id", "coalesce(:owner::smallint, originator.organization_id)");
                values.put("invented", ":invented");
            }
            case SITE -> {
                joinFew("project", "project_code", "establishing_project_code");
                values.put("site_project_id", "project.project_id");
                // The coordinates given are the true ones. Triggers generalise them again where that is due.
                values.put("generalised_km", "NULL::smallint");
            }
            case SITE_VISIT -> {
                joinFew("project", "project_code", "project_code");
                joinFew("site", "site_code", "site_code");
                values.put("project_id", "project.project_id");
                values.put("site_project_id", "site.site_project_id");
            }
            default -> joinParent();
        }
    }

    private void joinParent() {
        Table level = table.level();
        joinFew(level.tableName(), table.codeField(), table.codeField());
        if (level != Table.SITE) {
            values.put("project_id", level.tableName() + ".project_id");
        }
        if (level != Table.PROJECT) {
            values.put("site_project_id", level.tableName() + ".site_project_id");
        }
        if (table.holdsOwnValues()) {
            joins.add("LEFT JOIN project_field ON project_field.field = staged.field AND project_field.project_id = "
                    + values.get(table.projectIdColumn()));
            values.put("gives_position", "project_field.gives_position");
        }
    }

    /** Joins are outer, so a row whose parent or name has gone fails a constraint instead of vanishing. */
    String insert() {
        return "INSERT INTO %s (%s) SELECT %s FROM %s AS staged %s ORDER BY staged.ordinal"
                .formatted(
                        table.tableName(),
                        String.join(", ", values.keySet()),
                        String.join(", ", values.values()),
                        Staging.nameOf(table),
                        String.join(" ", joins));
    }

    /** For rows that keep their identity through a revision, as a project keeps its owner. */
    String upsert() {
        String key = table.key().stream().map(Field::column).collect(joining(", "));
        Set<String> kept = Set.of(table.primaryKey(), "owner_id", "invented");
        return insert()
                + values.keySet().stream()
                        .filter(column -> !kept.contains(column))
                        .map(column -> column + " = excluded." + column)
                        .collect(joining(", ", " ON CONFLICT (" + key + ") DO UPDATE SET ", ""));
    }

    private String valueOf(Field field) {
        Vocabulary vocabulary = field.vocabulary();
        if (field.type() == FieldType.TAXON) {
            joinFew("taxon_all", "taxon_name", field.name());
            return "taxon_all.taxon_code";
        }
        if (vocabulary != null && !vocabulary.isWrittenAsCode()) {
            joins.add("LEFT JOIN %1$s AS %2$s ON %2$s.%3$s = staged.%2$s"
                    .formatted(vocabulary.tableName(), field.name(), vocabulary.termColumn()));
            return field.name() + "." + vocabulary.keyColumn();
        }
        return "staged." + field.name();
    }

    /** Looks each distinct value up once. A staged table has no statistics, so the planner would read all of a large table. */
    private void joinFew(String large, String by, String stagedColumn) {
        joins.add("""
                LEFT JOIN (
                    SELECT found.* FROM (SELECT DISTINCT %3$s FROM %4$s) AS wanted (value),
                         LATERAL (SELECT * FROM %1$s WHERE %2$s = value LIMIT 1) AS found
                    OFFSET 0) AS %1$s ON %1$s.%2$s = staged.%3$s""".formatted(large, by, stagedColumn, Staging.nameOf(table)));
    }
}
