package org.quadrat.submission.check;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import org.quadrat.archive.place.Season;
import org.quadrat.catalog.Table;
import org.quadrat.submission.finding.Problem;

/** The years of projects and the dates of visits. */
final class DateRules implements Rule {
    private static final LocalDate EARLIEST = LocalDate.of(1900, 1, 1);

    private final Map<String, ArchiveLookup.Years> years;
    private final Season season;

    DateRules(Map<String, ArchiveLookup.Years> publishedYears, Season season) {
        this.season = season;
        years = new HashMap<>(publishedYears);
    }

    @Override
    public void check(CheckedRow row) {
        if (row.table() == Table.PROJECT) {
            checkProject(row);
        } else if (row.table() == Table.SITE_VISIT) {
            checkVisit(row);
        }
    }

    private void checkProject(CheckedRow row) {
        String code = row.text("project_code");
        BigDecimal first = row.number("year_start");
        BigDecimal last = row.number("year_end");
        if (last == null && "finished".equals(row.text("completion"))) {
            row.report(Problem.FINISHED_WITHOUT_END, "year_end", "Give the last year, or mark the project as ongoing.");
        }
        if (first != null && last != null && last.compareTo(first) < 0) {
            row.report(
                    Problem.YEARS_REVERSED,
                    "year_end",
                    "The last year is before the first, " + first + ". Correct one of them.");
        } else if (code != null && first != null) {
            years.put(code, new ArchiveLookup.Years(first.intValue(), last == null ? null : last.intValue()));
        }
    }

    private void checkVisit(CheckedRow row) {
        LocalDate date = row.date("observe_date");
        if (date == null) {
            return;
        }
        if (date.isBefore(EARLIEST) || date.isAfter(LocalDate.now(ZoneOffset.UTC))) {
            row.report(
                    Problem.IMPOSSIBLE_DATE,
                    "observe_date",
                    "A visit's date must lie between 1900 and today. Correct it.");
            return;
        }
        ArchiveLookup.Years span = years.get(row.text("project_code"));
        if (span != null && (date.getYear() < span.first() || (span.last() != null && date.getYear() > span.last()))) {
            row.report(
                    Problem.OUTSIDE_PROJECT_YEARS,
                    "observe_date",
                    "The project runs from %d%s. Check the date and the project's years."
                            .formatted(span.first(), span.last() == null ? "" : " to " + span.last()));
        }
        if (!season.contains(date.getMonth())) {
            row.report(
                    Problem.OUT_OF_SEASON,
                    "observe_date",
                    "This is outside the growing season, " + season.inWords()
                            + ". Check that day and month are not swapped.");
        }
    }
}
