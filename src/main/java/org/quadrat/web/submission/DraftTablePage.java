package org.quadrat.web.submission;

import java.util.List;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.submission.check.MissingValues;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.store.StoredRow;
import org.quadrat.submission.store.StoredSheet;

/**
 * One page of a draft table's rows.
 *
 * @param next the id after which the next page starts, or 0 on the last
 * @param sheets the files that give this table rows
 */
public record DraftTablePage(
        Table table, List<StoredRow> rows, List<Finding> findings, long next, List<StoredSheet> sheets) {
    public Step step() {
        return Step.of(table);
    }

    /** The tables that share a row of links with this one. */
    public List<Table> siblings() {
        return step().groups().isEmpty() ? step().tables() : table.subject().tables();
    }

    /** Optional fields that are empty all down the page are left out. */
    public List<Field> fields() {
        return table.fields().stream()
                .filter(field -> field.required()
                        || rows.stream().anyMatch(row -> !MissingValues.isMissing(field, row.cell(field.name()))))
                .toList();
    }

    public List<Finding> findingsIn(StoredRow row, Field field) {
        return findings.stream()
                .filter(finding ->
                        finding.place().rowId() == row.id() && field.name().equals(finding.column()))
                .toList();
    }
}
