package org.quadrat.submission.check;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import org.quadrat.catalog.Table;
import org.quadrat.submission.finding.Problem;

/** A visit's code is its site's code, an underscore and its date. */
public final class VisitCodes implements Rule {
    public static String of(String siteCode, LocalDate date) {
        return siteCode + "_" + date.format(DateTimeFormatter.BASIC_ISO_DATE);
    }

    @Override
    public void check(CheckedRow row) {
        if (row.table() != Table.SITE_VISIT) {
            return;
        }
        String site = row.text("site_code");
        LocalDate date = row.date("observe_date");
        if (site == null || date == null) {
            return;
        }
        String expected = of(site, date);
        String given = row.written("site_visit_code");
        // A visit code has a date in it, so here NA can only mean that it was left out.
        if (given.isEmpty() || given.equals("NA") || given.equals("NULL")) {
            row.set("site_visit_code", expected);
        } else if (!given.equals(expected)) {
            row.report(
                    Problem.VISIT_CODE_MISMATCH,
                    "site_visit_code",
                    "The site and date give " + expected + ". Check the code and the date.");
        }
    }
}
