package org.quadrat.exchange.extract;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;
import org.quadrat.tabular.output.CsvOutput;

/** One row of a query, by column name. A missing value has no entry. */
public record Values(Map<String, Object> byName) {
    static Values read(ResultSet row, StatementContext context) throws SQLException {
        ResultSetMetaData columns = row.getMetaData();
        Map<String, Object> values = new LinkedHashMap<>();
        for (int column = 1; column <= columns.getColumnCount(); column++) {
            Object value = columns.getColumnType(column) == Types.DATE
                    ? row.getObject(column, LocalDate.class)
                    : row.getObject(column);
            if (value != null) {
                values.put(columns.getColumnLabel(column), value);
            }
        }
        return new Values(values);
    }

    public @Nullable Object get(String name) {
        return byName.get(name);
    }

    /** Empty where the value is missing. */
    public String text(String name) {
        return CsvOutput.plain(get(name));
    }

    public @Nullable BigDecimal number(String name) {
        return get(name) == null ? null : new BigDecimal(text(name));
    }

    public boolean isTrue(String name) {
        return Boolean.TRUE.equals(get(name));
    }
}
