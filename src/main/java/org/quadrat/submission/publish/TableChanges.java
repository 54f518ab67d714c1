package org.quadrat.submission.publish;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;

/**
 * How one table of a project differs between two revisions.
 *
 * @param examples the first of the differing rows
 */
public record TableChanges(Table table, int added, int changed, int removed, List<RowChange> examples) {
    /** A row's cells by field name. Before is empty for an added row, and after for a removed one. */
    public record RowChange(Map<String, String> before, Map<String, String> after) {
        public String kind() {
            return before.isEmpty() ? "added" : after.isEmpty() ? "removed" : "changed";
        }

        public boolean differsIn(Field field) {
            return !before.isEmpty()
                    && !after.isEmpty()
                    && !Objects.equals(before.get(field.name()), after.get(field.name()));
        }

        public String was(Field field) {
            return before.getOrDefault(field.name(), "");
        }

        public String cell(Field field) {
            return (after.isEmpty() ? before : after).getOrDefault(field.name(), "");
        }
    }

    public boolean altersVisibility() {
        return table == Table.PROJECT
                && examples.stream()
                        .anyMatch(row ->
                                row.differsIn(table.field("private")) || row.differsIn(table.field("private_until")));
    }

    public int total() {
        return added + changed + removed;
    }
}
