package org.quadrat.database;

import java.io.IOException;
import java.io.OutputStream;
import java.sql.SQLException;
import org.jdbi.v3.core.Handle;
import org.postgresql.PGConnection;
import org.postgresql.copy.PGCopyOutputStream;

/** Bulk loading. Row-level security refuses COPY, so rows go to a temporary table and on from there with INSERT. */
public final class CopyIn {
    private CopyIn() {}

    /** Adds a spool's rows, in their order, to these columns of a table. */
    public static void insert(Handle handle, String table, String columns, RowSpool rows) {
        handle.execute("CREATE TEMPORARY TABLE copied ON COMMIT DROP AS SELECT %s FROM %s WITH NO DATA"
                .formatted(columns, table));
        load(handle, "copied", rows);
        handle.execute("INSERT INTO %s (%s) TABLE copied; DROP TABLE copied".formatted(table, columns));
    }

    /** Loads a spool into a temporary table with the same columns. */
    public static void load(Handle handle, String temporaryTable, RowSpool rows) {
        try (OutputStream out = new PGCopyOutputStream(
                handle.getConnection().unwrap(PGConnection.class), "COPY " + temporaryTable + " FROM STDIN")) {
            rows.writeTo(out);
        } catch (SQLException | IOException e) {
            throw new IllegalStateException("Could not load " + temporaryTable, e);
        }
    }
}
