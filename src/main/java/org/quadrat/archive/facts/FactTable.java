package org.quadrat.archive.facts;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.quadrat.archive.query.QueryColumn;
import org.quadrat.archive.query.ReadyMadeQueries;
import org.quadrat.archive.query.TableQuery;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.FieldType;
import org.quadrat.catalog.Table;
import org.quadrat.refusal.NoSuchRecord;

/** Some rows of one data table. */
public record FactTable(Table table, List<Facts> rows) {
    private static final Set<String> SHOWN_APART =
            Set.of("project_code", "site_visit_code", "name_original", "name_adjudicated");

    /** For a transaction that only looks rows up by their codes, which takes less time than planning how to. */
    public static void reusePlans(Handle handle) {
        handle.execute("SET LOCAL plan_cache_mode = force_generic_plan");
    }

    public static FactTable read(Handle handle, Table table, String column, String code) {
        return read(handle, table, column, List.of(code));
    }

    /** The rows whose column holds one of these codes, in the order of publication. */
    public static FactTable read(Handle handle, Table table, String column, List<String> codes) {
        TableQuery query = ReadyMadeQueries.of(table);
        String sql =
                "%s WHERE %s.%s = ANY (:codes) %s".formatted(query.sql(), table.tableName(), column, query.orderBy());
        return new FactTable(
                table,
                handle.createQuery(sql)
                        .bindArray("codes", String.class, codes)
                        .map((row, context) -> facts(query, row))
                        .list());
    }

    /** The fields that hold a value in some row, apart from the code of their visit or project and the names of taxa. */
    public List<Field> columns() {
        return table.fields().stream()
                .filter(field -> !SHOWN_APART.contains(field.name()))
                .filter(field -> rows.stream().anyMatch(row -> row.get(field.name()) != null))
                .toList();
    }

    /** The value that every row has in this field, or an empty text if they differ. */
    public String sharedValue(String name) {
        List<String> values =
                rows.stream().map(row -> row.text(name)).distinct().toList();
        return values.size() == 1 ? values.get(0) : "";
    }

    /** Missing values come last. */
    public List<Facts> greatestFirst(String name) {
        return rows.stream()
                .sorted(Comparator.comparing(
                        (Facts row) -> Objects.requireNonNullElse(row.number(name), Field.SENTINEL),
                        Comparator.reverseOrder()))
                .toList();
    }

    /** @throws NoSuchRecord named by {@code kind}, if there is no row */
    public Facts one(String kind) {
        return rows.stream().findFirst().orElseThrow(() -> new NoSuchRecord(kind));
    }

    private static Facts facts(TableQuery query, ResultSet row) throws SQLException {
        Map<String, Fact> facts = new HashMap<>();
        for (QueryColumn column : query.columns()) {
            Object value = column.field().type() == FieldType.DATE
                    ? row.getObject(column.name(), LocalDate.class)
                    : row.getObject(column.name());
            if (value != null) {
                facts.put(column.field().name(), new Fact(column.field(), value));
            }
        }
        return new Facts(facts);
    }
}
