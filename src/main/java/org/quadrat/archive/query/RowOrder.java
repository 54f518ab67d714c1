package org.quadrat.archive.query;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The order of a view's rows: by a column if one is chosen, with empty cells last, and then by the table's key.
 *
 * @param key expressions that identify a row
 */
public record RowOrder(List<String> key, @Nullable QueryColumn column, boolean descending) {
    /** The expressions whose values place a row in this order. */
    List<String> position() {
        return followsKey()
                ? key
                : Stream.concat(Stream.of(requireNonNull(column).expression()), key.stream())
                        .toList();
    }

    String orderBy(boolean backward) {
        String direction = descending != backward ? " DESC" : "";
        String order =
                position().stream().map(expression -> expression + direction).collect(joining(", "));
        if (followsKey()) {
            return "ORDER BY " + order;
        }
        String first = position().get(0) + direction;
        return "ORDER BY " + first + (backward ? " NULLS FIRST" : " NULLS LAST") + order.substring(first.length());
    }

    /** The condition for the rows that come after a position, or before it. An empty cell has no placeholder. */
    String beyond(List<Optional<String>> placeholders, boolean backward) {
        String operator = descending != backward ? " < " : " > ";
        List<String> values = placeholders.stream().flatMap(Optional::stream).toList();
        if (followsKey()) {
            return row(key) + operator + row(values);
        }
        String sorted = position().get(0);
        if (placeholders.get(0).isEmpty()) {
            return "(" + sorted + (backward ? " IS NOT NULL OR " : " IS NULL AND ") + row(key) + operator + row(values)
                    + ")";
        }
        return "(" + row(position()) + operator + row(values) + (backward ? "" : " OR " + sorted + " IS NULL") + ")";
    }

    /** The key's own order needs no sorting, since an index has it. */
    boolean followsKey() {
        return column == null || column.expression().equals(key.get(0));
    }

    private static String row(List<String> parts) {
        return "(" + String.join(", ", parts) + ")";
    }
}
