package org.quadrat.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** Looks at the test database past every policy. */
public final class OwnerSql {
    private OwnerSql() {}

    /** Each row as its cells joined by "|". */
    public static List<String> rows(String sql, Object... arguments) {
        try (Handle handle =
                Jdbi.create(() -> LocalServices.database().asOwner()).open()) {
            return handle.select(sql, arguments)
                    .map((row, context) -> {
                        List<String> cells = new ArrayList<>();
                        for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
                            cells.add(Objects.toString(row.getString(column), ""));
                        }
                        return String.join("|", cells);
                    })
                    .list();
        }
    }

    public static String value(String sql, Object... arguments) {
        List<String> rows = rows(sql, arguments);
        assertThat(rows).hasSize(1);
        return rows.get(0);
    }
}
