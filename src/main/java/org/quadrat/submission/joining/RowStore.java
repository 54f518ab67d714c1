package org.quadrat.submission.joining;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.quadrat.submission.draft.DraftRow;

/** Numbered rows that wait on disk. It keeps no file open, since an upload may need thousands of stores. */
final class RowStore {
    private static final int BUFFERED_BYTES = 16 << 10;

    private final Path file;
    private ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    private long rows;

    RowStore(Path file) {
        this.file = file;
    }

    /** Returns about how much memory the row takes when it is read back. */
    int add(int number, List<String> cells) {
        DataOutputStream out = new DataOutputStream(buffer);
        int memory = 100;
        try {
            out.writeInt(number);
            out.writeShort(cells.size());
            for (String cell : cells) {
                byte[] bytes = cell.getBytes(StandardCharsets.UTF_8);
                out.writeInt(bytes.length);
                out.write(bytes);
                memory += cell.isEmpty() ? 4 : 48 + bytes.length;
            }
            rows++;
            if (buffer.size() > BUFFERED_BYTES) {
                Files.write(file, buffer.toByteArray(), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
                buffer = new ByteArrayOutputStream();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return memory;
    }

    void forEach(Consumer<DraftRow> action) {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(new SequenceInputStream(
                Files.exists(file) ? Files.newInputStream(file) : InputStream.nullInputStream(),
                new ByteArrayInputStream(buffer.toByteArray()))))) {
            for (long row = 0; row < rows; row++) {
                int number = in.readInt();
                String[] cells = new String[in.readUnsignedShort()];
                for (int cell = 0; cell < cells.length; cell++) {
                    int length = in.readInt();
                    cells[cell] = length == 0 ? "" : new String(in.readNBytes(length), StandardCharsets.UTF_8);
                }
                action.accept(new DraftRow(number, Arrays.asList(cells)));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
