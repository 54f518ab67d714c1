package org.quadrat.archive.query;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.archive.selection.Bindings;

/** The statements that read a view. */
public final class ViewSql {
    private static final Pattern PLACEHOLDER = Pattern.compile("(?<!:):(\\w+)");

    private final TableView view;
    private final Bindings own = new Bindings("col");
    private final List<String> conditions = new ArrayList<>();

    public ViewSql(TableView view) {
        this.view = view;
        if (!view.selection().isEmpty()) {
            Narrowing.of(view.query(), view.selection()).ifPresent(conditions::add);
        }
        view.filters().forEach(filter -> conditions.add(filter.condition(own)));
    }

    /** With its values written in, for people to read and to run for themselves. */
    public String shown() {
        Map<String, Object> values = bindings();
        return PLACEHOLDER
                .matcher(rows())
                .replaceAll(found -> Matcher.quoteReplacement(literal(requireNonNull(values.get(found.group(1))))));
    }

    String rows() {
        return select(List.of()) + where(conditions) + "\n" + view.order().orderBy(false);
    }

    String count() {
        return "SELECT count(*) " + view.query().from() + where(conditions);
    }

    /** Each row ends with its position in the order, as text. */
    String page(List<String> beyond, boolean backward, int limit) {
        List<String> position = view.order().position();
        return select(IntStream.range(0, position.size())
                        .mapToObj(it -> position.get(it) + "::text AS position_" + it)
                        .toList())
                + where(Stream.concat(conditions.stream(), beyond.stream()).toList())
                + "\n" + view.order().orderBy(backward) + " LIMIT " + limit;
    }

    Map<String, Object> bindings() {
        Map<String, Object> values = new HashMap<>(own.values());
        if (Narrowing.applies(view.query())) {
            values.putAll(view.selection().bindings());
        }
        return values;
    }

    private String select(List<String> more) {
        return Stream.concat(view.columns().stream().map(QueryColumn::selected), more.stream())
                        .collect(joining(",\n       ", "SELECT ", "\n"))
                + view.query().from();
    }

    private static String where(List<String> conditions) {
        return conditions.isEmpty() ? "" : "\nWHERE " + String.join("\n  AND ", conditions);
    }

    private static String literal(Object value) {
        if (value instanceof BigDecimal number) {
            return number.toPlainString();
        }
        return value instanceof Number || value instanceof Boolean
                ? value.toString()
                : "'" + value.toString().replace("'", "''") + "'";
    }
}
