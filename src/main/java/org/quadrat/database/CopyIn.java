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
