package org.quadrat.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.catalog.Counts;
import org.quadrat.catalog.Table;
import org.quadrat.submission.check.Report;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Findings;
import org.quadrat.submission.finding.Problem;
import org.quadrat.submission.recipe.Question;

/** Prints a report for a terminal, grouped by cause. */
record FindingsText(PrintWriter out, int errorsPerCause, int warningsPerCause) {

    void print(Report report) {
        Findings findings = report.findings();
        Map<Problem, List<Finding>> byCause = findings.list().stream()
                .collect(Collectors.groupingBy(Finding::problem, LinkedHashMap::new, Collectors.toList()));
        byCause.forEach((problem, group) -> {
            Finding first = group.get(0);
            int count = findings.count(problem);
            int shown = Math.min(group.size(), first.isError() ? errorsPerCause : warningsPerCause);
            out.printf("  %s %s: %s (%,d)%n", first.severity().code(), problem.code(), problem.title(), count);
            group.subList(0, shown).forEach(finding -> out.println("    " + printable(finding.describe())));
            if (count > shown) {
                out.printf("    and %,d more%s%n", count - shown, shown < group.size() ? ", which validate lists" : "");
            }
        });
        out.printf(
                "  %s; %s, %s%n",
                describe(report.rows()),
                Counts.of(findings.errors(), "error"),
                Counts.of(findings.warnings(), "warning"));
    }

    /** Each with how to answer it. */
    void print(List<Question> open) {
        for (Question question : open) {
            out.println(printable("  question " + question.id() + ": " + question.text()
                    + (question.choices().isEmpty()
                            ? ""
                            : " ["
                                    + StringUtils.abbreviate(
                                            String.join(
                                                    " | ", question.choices().keySet()),
                                            200) + "]")
                    + (question.proposed() == null ? "" : " Proposed: " + question.proposed())));
        }
        if (!open.isEmpty()) {
            out.println("  Answer with --answer ID=VALUE, and take the proposals with --accept-proposed.");
        }
    }

    static String describe(Map<Table, Integer> rows) {
        return String.join(
                ", ",
                Counts.of(rows.getOrDefault(Table.PROJECT, 0), "project"),
                Counts.of(rows.getOrDefault(Table.SITE, 0), "site"),
                Counts.of(rows.getOrDefault(Table.SITE_VISIT, 0), "visit"),
                Counts.of(rows.getOrDefault(Table.VEGETATION_COVER, 0), "cover row"));
    }

    /** A file's text must not move the cursor or recolour the terminal. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", "\uFFFD");
    }
}
