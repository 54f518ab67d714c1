package org.quadrat.submission.finding;

import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * One problem at one place.
 *
 * @param column the field's name, or the heading as written when it is no field
 * @param message what is wrong and what to do, in a sentence or two
 * @param other the row that this one repeats or conflicts with
 */
public record Finding(
        Problem problem,
        Severity severity,
        Place place,
        @Nullable String column,
        @Nullable String value,
        String message,
        @Nullable Place other) {

    private static final int LONGEST_QUOTE = 80;

    public static Finding of(Problem problem, Place place, String message) {
        return new Finding(problem, problem.severity(), place, null, null, message, null);
    }

    public Finding inCell(String column, @Nullable String value) {
        return new Finding(problem, severity, place, column, value, message, other);
    }

    public Finding against(Place other) {
        return new Finding(problem, severity, place, column, value, message, other);
    }

    public Finding asWarning() {
        return new Finding(problem, Severity.WARNING, place, column, value, message, other);
    }

    /** On one line, with its place. */
    public String describe() {
        return place + (column == null ? "" : ", " + column)
                + (value == null ? "" : " “" + StringUtils.abbreviate(value, LONGEST_QUOTE) + "”") + ": " + message;
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }
}
