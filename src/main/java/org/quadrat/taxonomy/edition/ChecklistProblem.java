package org.quadrat.taxonomy.edition;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * One reason to refuse a checklist or an edit.
 *
 * @param row as a spreadsheet shows it; null for an edit, or for the file as a whole
 * @param column the heading; empty for the file as a whole
 * @param message what is wrong and what to do
 */
public record ChecklistProblem(@Nullable Integer row, String column, String value, String message) {
    private static final int LONGEST_QUOTE = 150;

    /** The problem on one line, with its place. */
    public String describe() {
        String place = Stream.of(
                        row == null ? "" : "row " + row,
                        column,
                        value.isEmpty() ? "" : "“" + StringUtils.abbreviate(value, LONGEST_QUOTE) + "”")
                .filter(it -> !it.isEmpty())
                .collect(joining(", "));
        return place.isEmpty() ? message : place + ": " + message;
    }
}
