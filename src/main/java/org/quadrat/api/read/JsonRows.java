package org.quadrat.api.read;

import jakarta.enterprise.context.RequestScoped;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quadrat.archive.query.ColumnFilter;
import org.quadrat.archive.query.FilterOperator;
import org.quadrat.archive.query.RowPage;
import org.quadrat.archive.query.TableQuery;
import org.quadrat.archive.query.TableRows;
import org.quadrat.archive.query.TableView;
import org.quadrat.archive.query.Tables;
import org.quadrat.archive.selection.Parameters;
import org.quadrat.archive.selection.Selection;
import org.quadrat.http.CurrentPortal;
import org.quadrat.http.RequestSelection;
import org.quadrat.refusal.NoSuchRecord;

/** Rows of the tables as objects, keyed by the columns' names. */
@RequestScoped
class JsonRows {
    static final String CURSOR = "cursor";
    static final String LIMIT = "limit";

    private final RequestSelection selected;
    private final TableRows rows;
    private final ApiLimits limits;
    private final CurrentPortal portal;

    JsonRows(RequestSelection selected, TableRows rows, ApiLimits limits, CurrentPortal portal) {
        this.selected = selected;
        this.rows = rows;
        this.limits = limits;
        this.portal = portal;
    }

    /** The page that the request's parameters ask for. */
    RowsPage page(String table, String path) {
        TableQuery query = named(table);
        Selection selection = selected.read(TableView.parameters(query, CURSOR, LIMIT));
        TableView view = TableView.read(query, selection);
        Parameters options = selection.options();
        RowPage page = rows.page(
                view,
                options.one(CURSOR).orElse(null),
                options.integer(LIMIT, limits.usualRows(), 1, limits.mostRows()));
        Parameters address = view.address().plus(options.only(LIMIT::equals));
        return new RowsPage(
                rows.count(view),
                link(address, path, page.next()),
                link(address, path, page.previous()),
                page.rows().stream().map(row -> object(view, row)).toList());
    }

    /** Every row with this value in that column. */
    List<Map<String, @Nullable Object>> having(String table, String column, String value) {
        TableQuery query = named(table);
        TableView whole = TableView.of(query, Selection.ALL);
        ColumnFilter filter = new ColumnFilter(query.column(column).orElseThrow(), FilterOperator.EQ, List.of(value));
        TableView view = new TableView(query, Selection.ALL, whole.columns(), List.of(filter), whole.order());
        List<Map<String, @Nullable Object>> found = new ArrayList<>();
        rows.forEach(view, row -> found.add(object(view, row)));
        return found;
    }

    private static TableQuery named(String table) {
        return Tables.named(table).orElseThrow(() -> new NoSuchRecord("table"));
    }

    private @Nullable String link(Parameters address, String path, @Nullable String cursor) {
        return cursor == null
                ? null
                : portal.address() + address.with(CURSOR, cursor).link(path);
    }

    private static Map<String, @Nullable Object> object(TableView view, List<@Nullable Object> row) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        for (int index = 0; index < row.size(); index++) {
            object.put(view.columns().get(index).name(), row.get(index));
        }
        return object;
    }
}
