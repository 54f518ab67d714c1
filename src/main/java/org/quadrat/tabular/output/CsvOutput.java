package org.quadrat.tabular.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadrat.tabular.value.Formulas;

/** Writes RFC 4180 in UTF-8. Failures are {@link UncheckedIOException}s, so that rows can be written from lambdas. */
public final class CsvOutput implements Flushable, Closeable {
    private final CsvWriter csv;

    public CsvOutput(OutputStream out) {
        this(out, false);
    }

    /** Optionally begins with the byte-order mark that Excel needs to recognise UTF-8. */
    public CsvOutput(OutputStream out, boolean byteOrderMark) {
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        if (byteOrderMark) {
            unchecked(() -> text.write('\uFEFF'));
        }
        csv = CsvWriter.builder().build(text);
    }

    /** Null is an empty cell. Text is guarded against running as a formula; numbers never are. */
    public void row(List<? extends @Nullable Object> values) {
        String[] cells = new String[values.size()];
        for (int index = 0; index < cells.length; index++) {
            cells[index] = guarded(values.get(index));
        }
        csv.writeRecord(cells);
    }

    @Override
    public void flush() {
        unchecked(csv::flush);
    }

    /** Flushes, and closes the stream. */
    @Override
    public void close() {
        unchecked(csv::close);
    }

    /** A value as its cell holds it. */
    public static String guarded(@Nullable Object value) {
        return value instanceof Number ? plain(value) : Formulas.guard(plain(value));
    }

    /** A value as text, for formats that no spreadsheet opens. */
    public static String plain(@Nullable Object value) {
        if (value == null) {
            return "";
        }
        if (value instanceof BigDecimal number) {
            return number.toPlainString();
        }
        if (value instanceof Double number && Double.isFinite(number)) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        if (value instanceof Boolean flag) {
            return flag ? "TRUE" : "FALSE";
        }
        return value.toString();
    }

    private static void unchecked(Step step) {
        try {
            step.run();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private interface Step {
        void run() throws IOException;
    }
}
