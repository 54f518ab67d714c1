package org.quadrat.web.submission;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Table;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.store.StoredRow;
import org.quadrat.web.page.FormErrors;

/**
 * The form for one row of any table.
 *
 * @param row null for a row that is not saved yet
 * @param caveats what to know of the row's file, or of a colleague's changes, before typing
 */
public record RowForm(Table table, @Nullable StoredRow row, List<Control> controls, List<String> caveats) {
    public Step step() {
        return Step.of(table);
    }

    public boolean isSite() {
        return table == Table.SITE;
    }

    public FormErrors errors() {
        FormErrors errors = new FormErrors();
        controls.forEach(control -> control.findings().stream()
                .filter(Finding::isError)
                .forEach(finding -> errors.add(control.name(), finding.message())));
        return errors;
    }
}
