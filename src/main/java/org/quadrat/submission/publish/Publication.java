package org.quadrat.submission.publish;

import java.util.List;
import java.util.stream.Stream;
import org.quadrat.submission.check.Report;
import org.quadrat.submission.finding.Finding;

/**
 * The outcome of publishing. Nothing was stored unless the report is publishable.
 *
 * @param changes what became of each revised project's rows, for the tables that differ
 */
public record Publication(Report report, List<TableChanges> changes) {
    private static final int OBSTACLES_LISTED = 10;

    /** The first of the reasons why nothing was stored, in words. */
    public List<String> obstacles() {
        return Stream.concat(
                        report.openNames().stream().map(name -> "“" + name + "” needs adjudication."),
                        report.findings().list().stream()
                                .filter(Finding::isError)
                                .map(Finding::describe))
                .limit(OBSTACLES_LISTED)
                .toList();
    }
}
