package org.quadrat.tabular.excel;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;
import org.quadrat.tabular.FileLimits;
import org.quadrat.tabular.Row;
import org.quadrat.tabular.RowBuilder;
import org.quadrat.tabular.Rows;
import org.quadrat.tabular.UnreadableFile;
import org.quadrat.tabular.file.XmlPart;

/** One pass over a worksheet's XML. A formula gives the result that was saved with it. */
final class XlsxRows implements Rows {
    static final String NO_RESULT =
            "A formula was saved without its result. Open the workbook in a spreadsheet and save it again.";

    private static final int LETTERS = 26;

    private final XmlPart xml;
    private final List<String> strings;
    private final CellFormats formats;
    private final FileLimits limits;
    private final RowBuilder row;
    private final HiddenCells hidden = new HiddenCells();
    private int number;

    XlsxRows(XmlPart xml, List<String> strings, CellFormats formats, FileLimits limits) {
        this.xml = xml;
        this.strings = strings;
        this.formats = formats;
        this.limits = limits;
        this.row = new RowBuilder(limits);
    }

    @Override
    public @Nullable Row next() {
        try {
            while (xml.next()) {
                boolean isHidden = List.of("1", "true").contains(xml.attribute("hidden"));
                if (xml.is("col") && isHidden) {
                    hidden.hideColumns(
                            NumberUtils.toInt(xml.attribute("min")) - 1, NumberUtils.toInt(xml.attribute("max")) - 1);
                } else if (xml.is("mergeCell")) {
                    hidden.mergedDownTo(NumberUtils.toInt(
                            StringUtils.getDigits(StringUtils.substringAfter(xml.attribute("ref"), ':'))));
                }
                Row finished = xml.is("row") ? readRow() : null;
                if (finished != null) {
                    hidden.note(finished, isHidden);
                    return finished;
                }
            }
            return null;
        } catch (XMLStreamException | RuntimeException failure) {
            throw UnreadableFile.because(failure);
        }
    }

    private @Nullable Row readRow() throws XMLStreamException {
        int stated = xml.attribute("r").isEmpty() ? number + 1 : Integer.parseInt(xml.attribute("r"));
        if (stated <= number) {
            throw new XMLStreamException("Row " + stated + " follows row " + number);
        }
        number = stated;
        int column = -1;
        try {
            for (int depth = xml.depth(); xml.nextWithin(depth); ) {
                if (xml.is("c")) {
                    column = columnOf(xml.attribute("r"), column + 1);
                    row.put(column, readCell());
                }
            }
        } catch (UnreadableFile refusal) {
            throw refusal.inRow(number);
        }
        return row.finish(number);
    }

    private String readCell() throws XMLStreamException {
        String type = xml.attribute("t");
        int style = Integer.parseInt("0" + xml.attribute("s"));
        boolean formula = false;
        String value = "";
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (xml.is("v")) {
                value = XlsxText.plain(xml);
            } else if (xml.is("is")) {
                value = XlsxText.rich(xml, limits);
            } else {
                formula |= xml.is("f");
            }
        }
        if (value.isEmpty()) {
            if (formula && !type.equals("str")) {
                throw UnreadableFile.unreadable(NO_RESULT);
            }
            return value;
        }
        return switch (type) {
            case "s" -> strings.get(Integer.parseInt(value.strip()));
            case "b" -> value.equals("1") || value.equals("true") ? "TRUE" : "FALSE";
            case "", "n" -> formats.text(Double.parseDouble(value), style);
            case "d" -> formats.dateText(value, style);
            default -> value;
        };
    }

    private static int columnOf(String reference, int otherwise) {
        int column = 0;
        for (int index = 0; index < reference.length() && reference.charAt(index) >= 'A'; index++) {
            column = Math.addExact(Math.multiplyExact(column, LETTERS), reference.charAt(index) - 'A' + 1);
        }
        return column == 0 ? otherwise : column - 1;
    }

    @Override
    public List<String> unseenUnder(int headerRow) {
        return hidden.warnings(headerRow);
    }

    @Override
    public void close() {
        try {
            xml.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
