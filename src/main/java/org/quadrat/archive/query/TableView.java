package org.quadrat.archive.query;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.quadrat.archive.selection.Bindings;
import org.quadrat.archive.selection.Parameters;
import org.quadrat.archive.selection.Selection;

/** A table as someone has chosen to see it. A page and its download are made from the same one. */
public record TableView(
        TableQuery query, Selection selection, List<QueryColumn> columns, List<ColumnFilter> filters, RowOrder order) {
    public static final String COLUMNS = "columns";
    public static final String SORT = "sort";

    /** Every column, in the stable order. */
    public static TableView of(TableQuery query, Selection selection) {
        return new TableView(query, selection, query.columns(), List.of(), new RowOrder(query.key(), null, false));
    }

    /** The parameters that {@link #read} understands for this table, and the caller's own. */
    public static List<String> parameters(TableQuery query, String... more) {
        List<String> names = new ArrayList<>(List.of(COLUMNS, SORT));
        names.addAll(List.of(more));
        query.columns()
                .forEach(column -> Stream.of(FilterOperator.values()).forEach(it -> names.add(it.parameter(column))));
        return names;
    }

    /** With the columns, filters and order that the selection's options give. */
    public static TableView read(TableQuery query, Selection selection) {
        Parameters options = selection.options();
        List<QueryColumn> columns = options.all(COLUMNS).stream()
                .flatMap(names -> Stream.of(names.split(",", -1)))
                .map(name -> column(query, COLUMNS, name.strip()))
                .distinct()
                .toList();
        List<ColumnFilter> filters = query.columns().stream()
                .flatMap(column -> Stream.of(FilterOperator.values())
                        .map(it -> new ColumnFilter(column, it, options.all(it.parameter(column)))))
                .filter(filter -> !filter.values().isEmpty())
                .toList();
        // A value of the wrong type must be refused now, before a download has begun.
        filters.forEach(filter -> filter.condition(new Bindings("check")));
        RowOrder order = options.one(SORT)
                .map(sort -> new RowOrder(
                        query.key(), column(query, SORT, sort.replaceFirst("^-", "")), sort.startsWith("-")))
                .orElse(new RowOrder(query.key(), null, false));
        return new TableView(query, selection, columns.isEmpty() ? query.columns() : columns, filters, order);
    }

    TableView with(Selection other) {
        return new TableView(query, other, columns, filters, order);
    }

    /** The parameters that lead to this view, the selection's among them. */
    public Parameters address() {
        Parameters address = selection.parameters();
        for (ColumnFilter filter : filters) {
            for (String value : filter.values()) {
                address = address.plus(filter.parameter(), value);
            }
        }
        if (!columns.equals(query.columns())) {
            address = address.plus(
                    COLUMNS, columns.stream().map(QueryColumn::name).collect(joining(",")));
        }
        QueryColumn sorted = order.column();
        return sorted == null ? address : address.plus(SORT, (order.descending() ? "-" : "") + sorted.name());
    }

    private static QueryColumn column(TableQuery query, String parameter, String name) {
        return query.column(name)
                .orElseThrow(() -> Parameters.refusal(
                        parameter,
                        name,
                        query.columns().stream()
                                .map(QueryColumn::name)
                                .collect(joining(", ", "The columns of " + query.name() + " are ", "."))));
    }
}
