package org.quadrat.tabular.excel;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.quadrat.tabular.Row;
import org.quadrat.tabular.Rows;

/** Rows that were written to a scratch file, each with the number of times that it repeats. */
final class SpooledRows implements Rows {
    private final DataInputStream in;
    private final HiddenCells hidden;
    private Row last = new Row(0, List.of());
    private int repeatsLeft;

    private SpooledRows(DataInputStream in, HiddenCells hidden) {
        this.in = in;
        this.hidden = hidden;
    }

    static void write(Row row, int times, DataOutputStream out) throws IOException {
        out.writeInt(row.number());
        out.writeInt(times);
        out.writeInt(row.cells().size());
        for (int column = 0; column < row.cells().size(); column++) {
            byte[] text = row.cell(column).getBytes(StandardCharsets.UTF_8);
            out.writeBoolean(text.length > 0);
            if (text.length > 0) {
                out.writeInt(text.length);
                out.write(text);
            }
        }
    }

    static Rows read(Path file, HiddenCells hidden) throws IOException {
        return new SpooledRows(new DataInputStream(new BufferedInputStream(Files.newInputStream(file))), hidden);
    }

    @Override
    public @Nullable Row next() {
        if (repeatsLeft > 0) {
            repeatsLeft--;
            last = new Row(last.number() + 1, last.cells());
            return last;
        }
        if (Uncheck.getAsInt(in::available) == 0) {
            return null;
        }
        last = Uncheck.get(this::readRow);
        return last;
    }

    private Row readRow() throws IOException {
        int number = in.readInt();
        repeatsLeft = in.readInt() - 1;
        String[] cells = new String[in.readInt()];
        for (int column = 0; column < cells.length; column++) {
            cells[column] = in.readBoolean() ? new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8) : "";
        }
        return new Row(number, List.of(cells));
    }

    @Override
    public List<String> unseenUnder(int headerRow) {
        return hidden.warnings(headerRow);
    }

    @Override
    public void close() {
        Uncheck.run(in::close);
    }
}
