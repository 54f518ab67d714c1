package org.quadrat.submission.check;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quadrat.catalog.Table;
import org.quadrat.catalog.Vocabulary;
import org.quadrat.submission.finding.Findings;

/**
 * The outcome of checking a draft.
 *
 * @param projects the codes of the projects that the draft adds or changes
 * @param newTerms the terms that publishing would add
 * @param openNames the original names that wait for a reviewer
 */
public record Report(
        Findings findings,
        Map<Table, Integer> rows,
        Set<String> projects,
        Map<Vocabulary, List<String>> newTerms,
        List<String> openNames) {
    public boolean isPublishable() {
        return !hasErrors() && openNames.isEmpty();
    }

    public boolean hasErrors() {
        return findings.errors() > 0;
    }

    public int rowsOf(Table table) {
        return rows.getOrDefault(table, 0);
    }
}
