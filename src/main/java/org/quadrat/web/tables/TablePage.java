package org.quadrat.web.tables;

import java.util.List;
import java.util.stream.IntStream;
import org.quadrat.archive.query.FilterOperator;
import org.quadrat.archive.query.QueryColumn;
import org.quadrat.archive.query.RowPage;
import org.quadrat.archive.query.SelectionCondition;
import org.quadrat.archive.query.TableQuery;
import org.quadrat.archive.query.TableView;
import org.quadrat.archive.query.ViewSql;
import org.quadrat.archive.selection.Parameters;

/** A page of a table, and the links that change one thing about it. */
public record TablePage(TableView view, RowPage page, long total) {
    static final String CURSOR = "cursor";
    static final String LIMIT = "limit";

    /** @param order the value of {@code aria-sort} */
    public record Heading(QueryColumn column, String order, String sortLink) {}

    public record FilterChip(String column, String words, String removeLink) {}

    /** The view's address with the size of its pages, and no place in them. */
    static Parameters address(TableView view) {
        return view.address().plus(view.selection().options().only(LIMIT::equals));
    }

    public TableQuery query() {
        return view.query();
    }

    public String path() {
        return "/tables/" + query().name();
    }

    public boolean isNarrowed() {
        return SelectionCondition.applies(query());
    }

    public List<Heading> headings() {
        return view.columns().stream().map(this::heading).toList();
    }

    public List<List<TableCell>> rows() {
        return page.rows().stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(index -> TableCell.of(query(), view.columns().get(index), row.get(index)))
                        .toList())
                .toList();
    }

    public List<FilterChip> filters() {
        return view.filters().stream()
                .flatMap(filter -> filter.values().stream()
                        .map(value -> new FilterChip(
                                filter.column().field().label(),
                                filter.words(value),
                                address(view).minus(filter.parameter(), value).link(path()))))
                .toList();
    }

    public List<FilterOperator> comparisons() {
        return List.of(FilterOperator.values());
    }

    public boolean shows(QueryColumn column) {
        return view.columns().contains(column);
    }

    /** What a form must send along when it changes this parameter alone. */
    public List<Parameters.Parameter> besides(String name) {
        return address(view).without(name).list();
    }

    public String first() {
        return address(view).link(path());
    }

    public String at(String cursor) {
        return address(view).plus(CURSOR, cursor).link(path());
    }

    public String csv() {
        return view.address().link(path() + ".csv");
    }

    public String csvWith(String name, String value) {
        return view.address().plus(name, value).link(path() + ".csv");
    }

    public String sql() {
        return new ViewSql(view).rows() + ";";
    }

    private Heading heading(QueryColumn column) {
        boolean sorted = column.equals(view.order().column());
        boolean ascending = sorted && !view.order().descending();
        return new Heading(
                column,
                ascending ? "ascending" : sorted ? "descending" : "none",
                address(view)
                        .with(TableView.SORT, (ascending ? "-" : "") + column.name())
                        .link(path()));
    }
}
