package org.quadrat.tabular.excel;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.tabular.FileLimits;
import org.quadrat.tabular.Row;
import org.quadrat.tabular.RowBuilder;
import org.quadrat.tabular.UnreadableFile;
import org.quadrat.tabular.file.UploadAllowance;
import org.quadrat.tabular.file.XmlPart;
import org.quadrat.tabular.value.Cells;

/** Reads the XML of one sheet of an {@code .ods} file. A formula gives the result that was saved with it. */
final class OdsTable {
    private final XmlPart xml;
    private final OdsFormats formats;
    private final UploadAllowance allowance;
    private final FileLimits limits;
    private final RowBuilder builder;
    private final HiddenCells hidden = new HiddenCells();
    private final List<String> columnStyles = new ArrayList<>();

    /** Of the next row. Spreadsheets pad a sheet with a million blank rows, which may well pass the limit. */
    private long number = 1;

    private OdsTable(XmlPart xml, OdsFormats formats, UploadAllowance allowance) {
        this.xml = xml;
        this.formats = formats;
        this.allowance = allowance;
        this.limits = allowance.limits();
        this.builder = new RowBuilder(limits);
    }

    /** Writes the rows of the current element to a file that {@link SpooledRows} reads. */
    static HiddenCells copy(XmlPart xml, OdsFormats formats, UploadAllowance allowance, Path file)
            throws IOException, XMLStreamException {
        OdsTable table = new OdsTable(xml, formats, allowance);
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            for (int own = xml.depth(); xml.nextWithin(own); ) {
                switch (xml.name()) {
                    case "table-column" -> table.readColumn();
                    case "table-row" -> table.copyRow(out);
                    case "shapes" -> xml.skip();
                    default -> {}
                }
            }
        }
        return table.hidden;
    }

    private void readColumn() {
        int first = columnStyles.size();
        int count = Math.min(count("number-columns-repeated"), limits.columns() - first);
        columnStyles.addAll(Collections.nCopies(count, allowance.hold(xml.attribute("default-cell-style-name"))));
        if (isHidden()) {
            hidden.hideColumns(first, first + count - 1);
        }
    }

    private void copyRow(DataOutputStream out) throws IOException, XMLStreamException {
        int times = count("number-rows-repeated");
        boolean isHidden = isHidden();
        if (readCells(xml.attribute("default-cell-style-name"))) {
            limits.checkRow(number + times - 1);
            Row row = builder.finish((int) number);
            if (row != null) {
                hidden.note(row, isHidden);
                // A few bytes can stand for millions of cells, so they count at their full size.
                allowance.unpack(times
                        * row.cells().stream().mapToLong(it -> it.length() + 1).sum());
                SpooledRows.write(row, times, out);
            }
        }
        number += times;
    }

    /** Whether any cell holds something. */
    private boolean readCells(String rowStyle) throws XMLStreamException {
        boolean filled = false;
        int column = 0;
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            int times = count("number-columns-repeated");
            int rows = count("number-rows-spanned");
            boolean merged = rows > 1 || count("number-columns-spanned") > 1;
            String text = readCell(StringUtils.firstNonEmpty(
                    xml.attribute("style-name"),
                    rowStyle,
                    column < columnStyles.size() ? columnStyles.get(column) : "",
                    "Default"));
            if (!Cells.isBlank(text)) {
                filled = true;
                for (int copy = 0; copy < times; copy++) {
                    builder.put(column + copy, text);
                }
            }
            if (merged) {
                hidden.mergedDownTo((int) Math.min(number + rows - 1, Integer.MAX_VALUE));
            }
            column = (int) Math.min((long) column + times, limits.columns());
        }
        return filled;
    }

    private String readCell(String style) throws XMLStreamException {
        boolean formula = !xml.attribute("formula").isEmpty();
        String type = xml.attribute("value-type");
        String stored = switch (type) {
            case "float", "currency" -> formats.number(xml.attribute("value"), style);
            case "percentage" -> OdsFormats.percent(xml.attribute("value"));
            case "date" -> formats.date(xml.attribute("date-value"), style);
            case "time" -> OdsFormats.time(xml.attribute("time-value"));
            case "boolean" -> xml.attribute("boolean-value").toUpperCase(Locale.ROOT);
            default -> xml.attribute("string-value");
        };
        StringBuilder shown = new StringBuilder();
        boolean hasText = false;
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.is("p")) {
                readParagraph(shown.append(hasText ? "\n" : ""));
                hasText = true;
            } else {
                xml.skip();
            }
        }
        if (formula && type.isEmpty() && !hasText) {
            throw UnreadableFile.unreadable(XlsxRows.NO_RESULT);
        }
        // An error in place of a formula's result is stored as the number 0, and shown as #REF! or Err:502.
        boolean failed = formula && shown.toString().matches("#[A-Z/0]+[!?]?|Err:\\d+");
        return stored.isEmpty() || failed ? shown.toString() : stored;
    }

    private void readParagraph(StringBuilder text) throws XMLStreamException {
        Consumer<CharSequence> append =
                piece -> RowBuilder.checkCell(text.append(piece).length(), limits);
        append.accept("");
        for (int own = xml.depth(); xml.nextWithin(own, append); ) {
            switch (xml.name()) {
                case "s" -> append.accept(" ".repeat(Math.min(count("c"), limits.cellCharacters())));
                case "tab" -> append.accept("\t");
                case "line-break" -> append.accept("\n");
                case "annotation" -> xml.skip();
                default -> {}
            }
        }
    }

    private boolean isHidden() {
        return List.of("collapse", "filter").contains(xml.attribute("visibility"));
    }

    private int count(String attribute) {
        String written = xml.attribute(attribute);
        return written.isEmpty() ? 1 : Math.max(1, Integer.parseInt(written));
    }
}
