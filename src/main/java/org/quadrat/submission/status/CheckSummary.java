package org.quadrat.submission.status;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quadrat.catalog.Table;
import org.quadrat.catalog.Vocabulary;
import org.quadrat.submission.check.Report;
import org.quadrat.submission.finding.Findings;
import org.quadrat.submission.finding.Problem;

/**
 * The totals of one check.
 *
 * @param causes how many findings each cause has, kept or not
 * @param newTerms the terms that publishing would add
 */
public record CheckSummary(
        int errors,
        int warnings,
        Map<Problem, Integer> causes,
        Map<Table, Integer> rows,
        List<String> projects,
        Map<Vocabulary, List<String>> newTerms) {

    static CheckSummary of(Report report) {
        Findings findings = report.findings();
        Map<Problem, Integer> causes = new LinkedHashMap<>();
        findings.list().forEach(finding -> causes.put(finding.problem(), findings.count(finding.problem())));
        return new CheckSummary(
                findings.errors(),
                findings.warnings(),
                causes,
                report.rows(),
                List.copyOf(report.projects()),
                report.newTerms());
    }

    public int rowsOf(Table table) {
        return rows.getOrDefault(table, 0);
    }
}
