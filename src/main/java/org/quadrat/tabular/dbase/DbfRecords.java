package org.quadrat.tabular.dbase;

import com.linuxense.javadbf.DBFException;
import com.linuxense.javadbf.DBFReader;
import com.linuxense.javadbf.DBFRow;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quadrat.tabular.FileLimits;
import org.quadrat.tabular.UnreadableFile;
import org.quadrat.tabular.file.FileBytes;
import org.quadrat.tabular.output.CsvOutput;

/** One pass over a dBase table. */
public final class DbfRecords implements Closeable {
    /** @param number from 1, counting the deleted ones too */
    public record DbfRecord(int number, boolean deleted, List<String> cells) {}

    private static final String CUT_SHORT = "A dBase file is damaged, or ends before its last record. Export it again.";
    private static final int DESCRIPTOR_BYTES = 32;
    private static final int TYPE_IN_DESCRIPTOR = 11;
    private static final int LONGEST_HEADER = 0xFFFF;
    private static final byte END_OF_HEADER = 0x0D;

    /** A GIS pads a fraction with the noise of binary arithmetic, as in 149.000010000000003. */
    private static final int EXACT_DIGITS = 15;

    /** dBase III, with and without a memo file, and the FoxPro and dBase IV tables of the same layout. */
    private static final Set<Integer> VERSIONS = Set.of(0x03, 0x83, 0x30, 0x31, 0xF5, 0x8B);

    private final DBFReader table;
    private final DbfText text;
    private final List<Character> types = new ArrayList<>();
    private int number;

    public DbfRecords(FileBytes bytes, DbfText text, FileLimits limits) throws IOException {
        this.text = text;
        InputStream in = new BufferedInputStream(bytes.open());
        try {
            InputStream header = new ByteArrayInputStream(prepared(in.readNBytes(LONGEST_HEADER)));
            table = new DBFReader(new SequenceInputStream(header, in), StandardCharsets.ISO_8859_1, true);
            limits.checkRow(Integer.toUnsignedLong(table.getRecordCount()) + 1);
        } catch (IOException | RuntimeException failure) {
            in.close();
            throw failure instanceof DBFException
                    ? UnreadableFile.unreadable(CUT_SHORT)
                    : UnreadableFile.because(failure);
        }
    }

    /**
     * The library would read field descriptions for as long as the file lasts, and would make another day of a date that
     * does not exist. So the header must end, and dates are declared to it as text.
     */
    private byte[] prepared(byte[] start) {
        int at = DESCRIPTOR_BYTES;
        for (; at + DESCRIPTOR_BYTES < start.length && start[at] != END_OF_HEADER; at += DESCRIPTOR_BYTES) {
            types.add((char) start[at + TYPE_IN_DESCRIPTOR]);
            if (start[at + TYPE_IN_DESCRIPTOR] == 'D') {
                start[at + TYPE_IN_DESCRIPTOR] = 'C';
            }
        }
        if (at >= start.length || start[at] != END_OF_HEADER || !VERSIONS.contains(Byte.toUnsignedInt(start[0]))) {
            throw UnreadableFile.unreadable("A .dbf file is not a dBase III table. Export it again.");
        }
        return start;
    }

    public List<String> names() {
        // Shown deleted records, the reader puts their flag ahead of the fields.
        return IntStream.range(1, table.getFieldCount())
                .mapToObj(field -> text.decode(table.getField(field).getName()).strip())
                .toList();
    }

    /** Whether it has fields whose text lies in a memo file, which is not read. */
    public boolean hasMemos() {
        return types.contains('M');
    }

    /** Null at the end. */
    public @Nullable DbfRecord next() {
        if (number == table.getRecordCount()) {
            return null;
        }
        try {
            DBFRow record = table.nextRow();
            if (record == null) {
                throw UnreadableFile.unreadable(CUT_SHORT);
            }
            return new DbfRecord(
                    ++number,
                    record.isDeleted(),
                    IntStream.range(1, table.getFieldCount())
                            .mapToObj(field -> cell(record.getObject(field), types.get(field - 1)))
                            .toList());
        } catch (DBFException damaged) {
            throw UnreadableFile.unreadable(CUT_SHORT);
        }
    }

    private String cell(@Nullable Object value, char type) {
        if (value instanceof BigDecimal decimal && decimal.scale() > 0 && decimal.precision() > EXACT_DIGITS) {
            return CsvOutput.plain(decimal.doubleValue());
        }
        if (value instanceof BigDecimal decimal) {
            return Double.isFinite(decimal.doubleValue()) && Math.abs(decimal.scale()) < DESCRIPTOR_BYTES
                    ? decimal.stripTrailingZeros().toPlainString()
                    : decimal.toString();
        }
        if (value instanceof String written) {
            String decoded = text.decode(written);
            return type == 'D'
                    ? decoded.replace("00000000", "").replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3")
                    : decoded;
        }
        return value instanceof byte[] ? "" : CsvOutput.plain(value);
    }

    @Override
    public void close() {
        table.close();
    }
}
