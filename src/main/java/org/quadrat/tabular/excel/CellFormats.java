package org.quadrat.tabular.excel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.ss.usermodel.BuiltinFormats;

/** A workbook's formats, by which its numbers become text. */
final class CellFormats {
    private static final int LONGEST_FORMAT = 255;
    private static final int MOST_FORMATS = 1 << 16;

    /** Excel allows a workbook about 250. Each takes more memory than its pattern, which is what the upload is charged. */
    private static final int MOST_OWN_FORMATS = 4_000;

    private final Map<Integer, CellFormat> formats = new HashMap<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private boolean from1904;

    void countDaysFrom1904(boolean value) {
        from1904 = value;
    }

    void addFormat(int id, String pattern) {
        if (pattern.length() <= LONGEST_FORMAT && formats.size() < MOST_OWN_FORMATS) {
            formats.putIfAbsent(id, CellFormat.of(id, pattern));
        }
    }

    void addStyle(int formatId) {
        if (formatOfStyle.size() < MOST_FORMATS) {
            formatOfStyle.add(formatId);
        }
    }

    String text(double value, int styleIndex) {
        return Double.isFinite(value) ? formatOf(styleIndex).text(value, from1904) : "#NUM!";
    }

    /** For a date that is stored in ISO form. */
    String dateText(String stored, int styleIndex) {
        return formatOf(styleIndex) instanceof DateCellFormat format ? format.textOfIso(stored) : stored;
    }

    private CellFormat formatOf(int styleIndex) {
        return styleIndex < 0 || styleIndex >= formatOfStyle.size()
                ? NumberCellFormat.GENERAL
                : formats.computeIfAbsent(
                        formatOfStyle.get(styleIndex),
                        id -> CellFormat.of(id, Objects.toString(BuiltinFormats.getBuiltinFormat(id), "")));
    }
}
