package org.quadrat.tabular.output;

import com.linuxense.javadbf.DBFDataType;
import com.linuxense.javadbf.DBFField;
import com.linuxense.javadbf.DBFWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.text.Ascii;

/** Writes a dBase III table in ASCII. It goes to a file, because its header counts the records that follow. */
public final class DbfOutput implements AutoCloseable {
    private static final Pattern FIELD = Pattern.compile("(\\w+) ([CNLD])(\\d+)(?:\\.(\\d+))?");

    private final DBFField[] fields;
    private final DBFWriter writer;

    /** @param layout fields as dBase lists them: {@code NAME C22}, {@code AREA N7.2}, {@code SYNONYM L1}, {@code MADE D8} */
    public DbfOutput(Path file, List<String> layout) {
        fields = layout.stream().map(DbfOutput::field).toArray(DBFField[]::new);
        // For UTF-8 the library writes no code-page mark.
        writer = new DBFWriter(file.toFile(), StandardCharsets.UTF_8);
        writer.setFields(fields);
    }

    /** Text is cut to its field's width. A field that is not given is blank, zero or false. */
    public void row(Map<String, ?> values) {
        Object[] row = new Object[fields.length];
        for (int index = 0; index < row.length; index++) {
            Object value = values.get(fields[index].getName());
            row[index] = switch (fields[index].getType()) {
                case NUMERIC -> value == null ? BigDecimal.ZERO : value;
                case LOGICAL -> Boolean.TRUE.equals(value);
                case DATE ->
                    value instanceof LocalDate day
                            ? Date.from(day.atStartOfDay(ZoneId.systemDefault()).toInstant())
                            : null;
                default -> StringUtils.left(Ascii.of(CsvOutput.plain(value)), fields[index].getLength());
            };
        }
        writer.addRecord(row);
    }

    @Override
    public void close() {
        writer.close();
    }

    private static DBFField field(String declaration) {
        Matcher parts = FIELD.matcher(declaration);
        if (!parts.matches()) {
            throw new IllegalArgumentException("Not a dBase field: " + declaration);
        }
        DBFField field = new DBFField(
                parts.group(1),
                DBFDataType.fromCode((byte) parts.group(2).charAt(0)),
                Integer.parseInt(parts.group(3)));
        if (parts.group(4) != null) {
            field.setDecimalCount(Integer.parseInt(parts.group(4)));
        }
        return field;
    }
}
