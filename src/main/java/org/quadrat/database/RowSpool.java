package org.quadrat.database;

import static java.util.stream.Collectors.joining;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows in PostgreSQL's COPY text format, held in a temporary file so that their number does not matter. */
public final class RowSpool implements AutoCloseable {
    private final Path file;
    private final Writer out;
    private final StringBuilder line = new StringBuilder();

    public RowSpool() {
        try {
            file = Files.createTempFile("quadrat-rows", ".tsv");
            out = new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(file), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Adds a row. A value that is a list becomes a text array. */
    public void add(List<? extends @Nullable Object> values) {
        line.setLength(0);
        for (Object value : values) {
            if (value == null) {
                line.append("\\N");
            } else {
                escape(value instanceof List<?> items ? array(items) : value.toString());
            }
            line.append('\t');
        }
        line.setCharAt(line.length() - 1, '\n');
        try {
            out.append(line);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void writeTo(OutputStream target) throws IOException {
        out.flush();
        Files.copy(file, target);
    }

    private static String array(List<?> items) {
        return items.stream()
                .map(item -> '"' + item.toString().replace("\\", "\\\\").replace("\"", "\\\"") + '"')
                .collect(joining(",", "{", "}"));
    }

    private void escape(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '\\' -> line.append("\\\\");
                case '\t' -> line.append("\\t");
                case '\n' -> line.append("\\n");
                case '\r' -> line.append("\\r");
                case '\0' -> line.append('\uFFFD'); // PostgreSQL text cannot hold a NUL.
                default -> line.append(c);
            }
        }
    }

    @Override
    public void close() {
        try {
            out.close();
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
