package org.quadrat.archive.query;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.archive.selection.Bindings;
import org.quadrat.database.Literals;

/** The statements that read a view. */
public final class ViewSql {

    private final TableView view;
    private final Bindings own = new Bindings("col");
    private final List<String> conditions = new ArrayList<>();

    public ViewSql(TableView view) {
        this.view = view;
        if (!view.selection().isEmpty()) {
            SelectionCondition.of(view.query(), view.selection()).ifPresent(conditions::add);
        }
        view.filters().forEach(filter -> conditions.add(filter.condition(own)));
    }

    /** Every row, with the values written in, so that people can run it for themselves. */
    public String rows() {
        return Literals.fillIn(
                select(List.of()) + view.query().from() + where(conditions) + "\n"
                        + view.order().orderBy(false),
                bindings());
    }

    String count() {
        return counting("count(*)");
    }

    String any() {
        return "SELECT EXISTS (" + counting("") + ")";
    }

    private String counting(String selected) {
        String from = view.filters().isEmpty()
                ? "FROM " + view.query().source()
                : view.query().from();
        return "SELECT " + selected + " " + from + where(conditions);
    }

    /** Each row ends with its position in the order, as text. */
    String page(List<String> beyond, boolean backward, int limit) {
        List<String> position = view.order().position();
        String select = select(IntStream.range(0, position.size())
                .mapToObj(it -> position.get(it) + "::text AS position_" + it)
                .toList());
        String order = "\n" + view.order().orderBy(backward);
        String choice =
                where(Stream.concat(conditions.stream(), beyond.stream()).toList()) + order + " LIMIT " + limit;
        TableQuery query = view.query();
        if (!view.filters().isEmpty() || !view.order().followsKey() || !SelectionCondition.applies(query)) {
            return select + query.from() + choice;
        }
        // Nothing is asked of the joined tables, so the page's rows are chosen first and only they are looked up.
        return select + query.from("(SELECT * FROM " + query.source() + choice + ") AS " + query.alias()) + order;
    }

    Map<String, Object> bindings() {
        Map<String, Object> values = new HashMap<>(own.values());
        if (SelectionCondition.applies(view.query())) {
            values.putAll(view.selection().bindings());
        }
        return values;
    }

    private String select(List<String> more) {
        return Stream.concat(view.columns().stream().map(QueryColumn::selected), more.stream())
                .collect(joining(",\n       ", "SELECT ", "\n"));
    }

    private static String where(List<String> conditions) {
        return conditions.isEmpty() ? "" : "\nWHERE " + String.join("\n  AND ", conditions);
    }
}
