package org.quadrat.database;

import io.quarkus.logging.Log;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;

/** Bulk reading. Unlike a cursor, COPY lets the database make the next rows while the last are being used. */
public final class CopyOut {

    /** The letters that follow a backslash in COPY's text format, and what they stand for. */
    private static final String ESCAPES = "bfnrtv\\";

    private static final String ESCAPED = "\b\f\n\r\t\013\\";

    private CopyOut() {}

    /**
     * Hands over each row of a query as text. The connection is busy meanwhile, so the action must run no SQL.
     *
     * @param select takes no parameters; see {@link Literals}
     */
    public static void forEach(Handle handle, String select, Consumer<@Nullable String[]> action) {
        try {
            PGConnection connection = handle.getConnection().unwrap(PGConnection.class);
            var copy = connection.getCopyAPI().copyOut("COPY (" + select + ") TO STDOUT");
            try {
                for (byte[] line = copy.readFromCopy(); line != null; line = copy.readFromCopy()) {
                    action.accept(cells(line, copy.getFieldCount()));
                }
            } finally {
                abandon(connection, copy);
            }
        } catch (SQLException failure) {
            throw new IllegalStateException("Could not read the rows", failure);
        }
    }

    /** The driver's own cancelCopy leaves rows on the wire, where the connection's next user would meet them. */
    private static void abandon(PGConnection connection, org.postgresql.copy.CopyOut copy) {
        try {
            if (copy.isActive()) {
                connection.cancelQuery();
            }
            while (copy.isActive()) {
                copy.readFromCopy();
            }
        } catch (SQLException cancelled) {
            Log.debug("A COPY was abandoned", cancelled);
        }
    }

    private static @Nullable String[] cells(byte[] line, int count) {
        @Nullable String[] cells = new String[count];
        int end = -1;
        for (int index = 0; index < count; index++) {
            int start = end + 1;
            boolean escaped = false;
            for (end = start; line[end] != '\t' && line[end] != '\n'; end++) {
                escaped |= line[end] == '\\';
            }
            String text = new String(line, start, end - start, StandardCharsets.UTF_8);
            cells[index] = escaped ? unescaped(text) : text;
        }
        return cells;
    }

    private static @Nullable String unescaped(String text) {
        if (text.equals("\\N")) {
            return null;
        }
        StringBuilder plain = new StringBuilder(text.length());
        for (int index = 0; index < text.length(); index++) {
            char next = text.charAt(index);
            plain.append(next == '\\' ? ESCAPED.charAt(ESCAPES.indexOf(text.charAt(++index))) : next);
        }
        return plain.toString();
    }
}
