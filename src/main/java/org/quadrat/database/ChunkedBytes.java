package org.quadrat.database;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jdbi.v3.core.Handle;

/**
 * Files in a table of {@code (key, ordinal, content)}, a megabyte to a row, so that neither storing nor reading holds
 * one in memory, and row-level security guards them as it does not guard large objects.
 */
public record ChunkedBytes(String table, String keyColumn) {
    private static final int CHUNK_BYTES = 1 << 20;
    private static final int CHUNKS_PER_FETCH = 4;

    public void store(Handle handle, Object key, Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            store(handle, key, in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void store(Handle handle, Object key, InputStream in) throws IOException {
        String insert = "INSERT INTO %s (%s, ordinal, content) VALUES (?, ?, ?)".formatted(table, keyColumn);
        byte[] chunk = in.readNBytes(CHUNK_BYTES);
        for (int ordinal = 0; chunk.length > 0; ordinal++) {
            handle.execute(insert, key, ordinal, chunk);
            chunk = in.readNBytes(CHUNK_BYTES);
        }
    }

    public void copyTo(Handle handle, Object key, OutputStream out) {
        handle.select("SELECT content FROM %s WHERE %s = ? ORDER BY ordinal".formatted(table, keyColumn), key)
                .setFetchSize(CHUNKS_PER_FETCH)
                .mapTo(byte[].class)
                .forEach(chunk -> {
                    try {
                        out.write(chunk);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
    }
}
