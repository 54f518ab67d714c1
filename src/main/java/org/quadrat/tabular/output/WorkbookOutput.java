package org.quadrat.tabular.output;

import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.xssf.streaming.SXSSFRow;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.quadrat.tabular.value.Formulas;

/** Writes an Excel workbook of any size in flat memory. Cells keep their type, so a code such as 007 stays text. */
public final class WorkbookOutput implements AutoCloseable {
    public static final String MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private static final int WIDTH_UNITS_A_CHARACTER = 256;
    private static final int NARROWEST_COLUMN = 18;

    /** What XML cannot hold, and the underscore of text that looks like the escape for it. */
    private static final Pattern ESCAPED =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

    private final SXSSFWorkbook workbook = new SXSSFWorkbook();
    private final CellStyle heading = workbook.createCellStyle();
    private final CellStyle text = workbook.createCellStyle();
    private final CellStyle date = workbook.createCellStyle();

    public WorkbookOutput() {
        workbook.setCompressTempFiles(true);
        // Some spreadsheets take a small workbook in the Zip64 format for a damaged one.
        workbook.setZip64Mode(Zip64Mode.AsNeeded);
        Font bold = workbook.createFont();
        bold.setBold(true);
        heading.setFont(bold);
        text.setDataFormat(workbook.createDataFormat().getFormat("@"));
        date.setDataFormat(workbook.createDataFormat().getFormat("yyyy-mm-dd"));
    }

    /** Begins a sheet, and returns what takes its rows. */
    public Consumer<List<? extends @Nullable Object>> sheet(String name, List<String> headings) {
        SXSSFSheet sheet = workbook.createSheet(name);
        sheet.createFreezePane(0, 1);
        append(sheet, headings).forEach(cell -> cell.setCellStyle(heading));
        for (int column = 0; column < headings.size(); column++) {
            int characters = Math.max(headings.get(column).length() + 2, NARROWEST_COLUMN);
            sheet.setColumnWidth(column, characters * WIDTH_UNITS_A_CHARACTER);
        }
        return values -> append(sheet, values);
    }

    public void writeTo(OutputStream out) {
        Uncheck.run(() -> workbook.write(CloseShieldOutputStream.wrap(out)));
    }

    /** Deletes the temporary files. */
    @Override
    public void close() {
        Uncheck.run(workbook::close);
    }

    private SXSSFRow append(SXSSFSheet sheet, List<? extends @Nullable Object> values) {
        SXSSFRow row = sheet.createRow(sheet.getPhysicalNumberOfRows());
        for (int column = 0; column < values.size(); column++) {
            Object value = values.get(column);
            if (value != null) {
                fill(row.createCell(column), value);
            }
        }
        return row;
    }

    private void fill(Cell cell, Object value) {
        if (value instanceof Number number) {
            cell.setCellValue(number.doubleValue());
        } else if (value instanceof Boolean flag) {
            cell.setCellValue(flag);
        } else if (value instanceof LocalDate day) {
            cell.setCellValue(day);
            cell.setCellStyle(date);
        } else {
            cell.setCellValue(ESCAPED.matcher(Formulas.guard(value.toString()))
                    .replaceAll(found -> "_x%04X_".formatted((int) found.group().charAt(0))));
            cell.setCellStyle(text);
        }
    }
}
