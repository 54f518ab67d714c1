package org.quadrat.archive.query;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;
import org.jspecify.annotations.Nullable;
import org.quadrat.archive.selection.Bindings;
import org.quadrat.archive.selection.Selections;
import org.quadrat.archive.version.DataVersion;
import org.quadrat.archive.version.ViewerCache;
import org.quadrat.catalog.FieldType;
import org.quadrat.database.CopyOut;
import org.quadrat.database.Database;

/** Reads a view's rows. A cell is a String, BigDecimal, Integer, Boolean or LocalDate, or null if it is missing. */
@ApplicationScoped
public class TableRows {
    private static final String DATA_EXCEPTION = "22";

    private record Placed(List<@Nullable Object> cells, List<@Nullable String> position) {}

    private final Database database;
    private final Selections selections;
    private final ViewerCache<Long> counts;

    TableRows(Database database, Selections selections, DataVersion version) {
        this.selections = selections;
        this.database = database;
        this.counts = ViewerCache.ofSmallResults(version);
    }

    /** Every row in order, one at a time. The action must run no SQL. */
    public void forEach(TableView view, Consumer<List<@Nullable Object>> action) {
        String sql = new ViewSql(view).rows();
        database.run(handle -> CopyOut.forEach(handle, sql, texts -> action.accept(cells(texts, view.columns()))));
    }

    public boolean any(TableView view) {
        ViewSql sql = new ViewSql(view);
        return database.call(handle -> handle.createQuery(sql.any())
                .bindMap(sql.bindings())
                .mapTo(Boolean.class)
                .one());
    }

    public long count(TableView view) {
        return counts.get(
                view.address()
                        .without(TableView.COLUMNS, TableView.SORT)
                        .link(view.query().name()),
                () -> {
                    ViewSql sql = sized(view);
                    return database.call(handle -> handle.createQuery(sql.count())
                            .bindMap(sql.bindings())
                            .mapTo(Long.class)
                            .one());
                });
    }

    /** The first page, or the one that a cursor leads to. A deep page costs no more than the first. */
    public RowPage page(TableView view, @Nullable String written, int limit) {
        Cursor cursor = written == null ? null : Cursor.read(written, view.order());
        boolean backward = cursor != null && cursor.backward();
        List<Placed> found;
        try {
            found = fetch(view, cursor, limit + 1);
        } catch (UnableToExecuteStatementException failure) {
            SQLException cause = ExceptionUtils.throwableOfType(failure, SQLException.class);
            if (written != null
                    && cause != null
                    && String.valueOf(cause.getSQLState()).startsWith(DATA_EXCEPTION)) {
                throw Cursor.refusal(written);
            }
            throw failure;
        }
        if (found.isEmpty()) {
            return new RowPage(List.of(), null, null);
        }
        boolean more = found.size() > limit;
        List<Placed> rows = new ArrayList<>(more ? found.subList(0, limit) : found);
        if (backward) {
            Collections.reverse(rows);
        }
        boolean earlier = backward ? more : cursor != null;
        return new RowPage(
                rows.stream().map(Placed::cells).toList(),
                earlier ? Cursor.write(view.order(), true, rows.get(0).position()) : null,
                backward || more
                        ? Cursor.write(
                                view.order(), false, rows.get(rows.size() - 1).position())
                        : null);
    }

    private List<Placed> fetch(TableView view, @Nullable Cursor cursor, int limit) {
        ViewSql sql = sized(view);
        Bindings position = new Bindings("at");
        List<String> beyond = new ArrayList<>();
        if (cursor != null) {
            List<Optional<String>> placeholders = new ArrayList<>();
            for (String value : cursor.position()) {
                placeholders.add(Optional.ofNullable(value).map(text -> position.bind(untyped(text))));
            }
            beyond.add(view.order().beyond(placeholders, cursor.backward()));
        }
        return database.call(handle -> handle.createQuery(sql.page(beyond, cursor != null && cursor.backward(), limit))
                .bindMap(sql.bindings())
                .bindMap(position.values())
                .map((row, context) -> new Placed(cells(row, view.columns()), position(row, view)))
                .list());
    }

    private ViewSql sized(TableView view) {
        return new ViewSql(view.with(selections.sized(view.selection())));
    }

    /** The database reads the text as whatever type it is compared with. */
    private static Argument untyped(String text) {
        return (index, statement, context) -> statement.setObject(index, text, Types.OTHER);
    }

    private static List<@Nullable Object> cells(@Nullable String[] texts, List<QueryColumn> columns) {
        List<@Nullable Object> cells = new ArrayList<>(texts.length);
        for (String text : texts) {
            cells.add(
                    text == null
                            ? null
                            : typed(text, columns.get(cells.size()).field().type()));
        }
        return cells;
    }

    private static Object typed(String text, FieldType type) {
        return switch (type) {
            case CODE, TEXT, TERM, TAXON -> text;
            case INTEGER -> Integer.valueOf(text);
            case DECIMAL, LATITUDE, LONGITUDE -> new BigDecimal(text);
            case DATE -> LocalDate.parse(text);
            case BOOLEAN -> text.equals("t");
        };
    }

    private static List<@Nullable Object> cells(ResultSet row, List<QueryColumn> columns) throws SQLException {
        List<@Nullable Object> cells = new ArrayList<>(columns.size());
        for (QueryColumn column : columns) {
            int index = cells.size() + 1;
            cells.add(
                    column.field().type() == FieldType.DATE
                            ? row.getObject(index, LocalDate.class)
                            : row.getObject(index));
        }
        return cells;
    }

    private static List<@Nullable String> position(ResultSet row, TableView view) throws SQLException {
        List<@Nullable String> position = new ArrayList<>();
        for (int part = 1; part <= view.order().position().size(); part++) {
            position.add(row.getString(view.columns().size() + part));
        }
        return position;
    }
}
