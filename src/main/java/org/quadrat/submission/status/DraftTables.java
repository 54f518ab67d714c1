package org.quadrat.submission.status;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.submission.check.Validator;
import org.quadrat.submission.finding.Findings;
import org.quadrat.tabular.output.CsvOutput;

/** A stored draft's rows as they are understood, whatever errors and open questions it has. */
@ApplicationScoped
public class DraftTables {
    private final StoredDrafts drafts;
    private final Validator validator;

    DraftTables(StoredDrafts drafts, Validator validator) {
        this.drafts = drafts;
        this.validator = validator;
    }

    /** Under the table's field names. What is not known, or cannot be read, is empty. */
    public void write(UUID submission, Table table, CsvOutput out) {
        out.row(table.fields().stream().map(Field::name).toList());
        drafts.draft(submission)
                .sheetsOf(table)
                .forEach(sheet -> validator.interpret(sheet, new Findings(), row -> out.row(row.values())));
    }
}
