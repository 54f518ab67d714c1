package org.quadrat.archive.selection;

import java.util.List;

/**
 * What one parameter asks.
 *
 * @param condition SQL on the alias {@code site} or {@code visit}; for a project, what follows the column of its code
 * @param phrase the same in words, to follow "Visits"
 */
record Criterion(Subject subject, String condition, String phrase, List<Chip> chips) {
    enum Subject {
        PROJECT,
        SITE,
        VISIT
    }

    /** A criterion that any of its values meets. Each value is shown as it is written. */
    static Criterion anyOf(
            SelectionParameter parameter, List<String> values, Subject subject, String condition, String lead) {
        return new Criterion(
                subject,
                condition,
                lead + " " + String.join(" or ", values),
                values.stream().map(value -> new Chip(parameter, value, value)).toList());
    }
}
