package org.quadrat.exchange.intake;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates as other systems write them: ISO or run together, perhaps without their day or month, perhaps a period. */
final class VisitDates {
    private static final Pattern DATE = Pattern.compile(
            "(\\d{4})(?:-?(\\d{2})(?:-?(\\d{2})(?<time>[T ]\\d[^/]*)?)?)?(?<end>/\\d{4}(?:-.*)?|(?<!^\\d{4})/.*)?");

    private static final String UNKNOWN = "00";

    private VisitDates() {}

    /** The first day in ISO form. Anything else is left as written, for the validator to read or refuse. */
    static String read(String written, Answers answers, Losses losses) {
        Matcher date = DATE.matcher(written);
        if (!date.matches()) {
            return written;
        }
        if (date.group("time") != null) {
            losses.count("Times of day were not kept.");
        }
        if (date.group("end") != null) {
            losses.count("A visit has one day, so a period was replaced by its start.");
        }
        String month = Objects.requireNonNullElse(date.group(2), UNKNOWN);
        String day = Objects.requireNonNullElse(date.group(3), UNKNOWN);
        if (!month.equals(UNKNOWN) && !day.equals(UNKNOWN)) {
            return date.group(1) + "-" + month + "-" + day;
        }
        if (!answers.completeDates()) {
            return date.group(1) + "-" + (month.equals(UNKNOWN) ? "MM" : month) + "-DD";
        }
        losses.count("A date with no day was set to the middle of its month or year.");
        return date.group(1) + (month.equals(UNKNOWN) ? "-07-01" : "-" + month + "-15");
    }
}
