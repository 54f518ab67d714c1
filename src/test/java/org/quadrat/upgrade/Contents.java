package org.quadrat.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.linuxense.javadbf.DBFField;
import com.linuxense.javadbf.DBFReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.ZoneId;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Turns a download into texts: one for each file of a zip or sheet of a workbook. Text keeps every byte. */
final class Contents {
    private Contents() {}

    static Map<String, String> of(String name, byte[] bytes) throws IOException {
        if (name.endsWith(".zip")) {
            return filesOf(bytes);
        }
        if (name.endsWith(".xlsx")) {
            return sheetsOf(bytes);
        }
        return Map.of(
                name,
                name.endsWith(".dbf")
                        ? recordsOf(bytes)
                        : UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    }

    static String sha256(byte[] bytes) {
        return DigestUtils.sha256Hex(bytes);
    }

    private static Map<String, String> filesOf(byte[] bytes) throws IOException {
        Map<String, String> files = new LinkedHashMap<>();
        try (var zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.putAll(of(entry.getName(), zip.readAllBytes()));
            }
        }
        return files;
    }

    private static Map<String, String> sheetsOf(byte[] bytes) throws IOException {
        Map<String, String> sheets = new LinkedHashMap<>();
        var shown = new DataFormatter(Locale.ROOT);
        try (var workbook = new XSSFWorkbook(new ByteArrayInputStream(bytes))) {
            for (Sheet sheet : workbook) {
                var text = new StringBuilder();
                for (Row row : sheet) {
                    for (int column = 0; column < row.getLastCellNum(); column++) {
                        Cell cell = row.getCell(column, Row.MissingCellPolicy.CREATE_NULL_AS_BLANK);
                        String quote = cell.getCellType() == CellType.STRING ? "\"" : "";
                        text.append(quote + shown.formatCellValue(cell) + quote + "|");
                    }
                    text.append('\n');
                }
                sheets.put(sheet.getSheetName(), text.toString());
            }
        }
        return sheets;
    }

    private static String recordsOf(byte[] bytes) {
        var text = new StringBuilder();
        try (var table = new DBFReader(new ByteArrayInputStream(bytes))) {
            for (int column = 0; column < table.getFieldCount(); column++) {
                DBFField field = table.getField(column);
                text.append("%s %s %d.%d|"
                        .formatted(field.getName(), field.getType(), field.getLength(), field.getDecimalCount()));
            }
            for (Object[] record = table.nextRecord(); record != null; record = table.nextRecord()) {
                text.append('\n');
                for (Object value : record) {
                    text.append(
                                    value instanceof Date day
                                            ? day.toInstant()
                                                    .atZone(ZoneId.systemDefault())
                                                    .toLocalDate()
                                            : value)
                            .append('|');
                }
            }
        }
        return text.toString();
    }
}
