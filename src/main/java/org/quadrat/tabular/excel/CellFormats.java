package org.quadrat.tabular.excel;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DateUtil;

/**
 * Turns a workbook's numbers into text. A format decides what a number is (a date, a percentage, a code with leading
 * zeros) but never rounds it.
 */
final class CellFormats {
    /** What Excel keeps of a number. Further digits are the noise of binary arithmetic. */
    private static final MathContext PRECISION = new MathContext(15);

    private static final int LONGEST_FORMAT = 255;
    private static final int MOST_FORMATS = 1 << 16;
    private static final double LAST_DAY_OF_9999 = 2_958_465;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].");

    private record Style(boolean date, boolean percent, int digits) {
        static final Style GENERAL = new Style(false, false, 0);
    }

    private final Map<Integer, Style> formats = new HashMap<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private boolean from1904;

    void countDaysFrom1904(boolean value) {
        from1904 = value;
    }

    void addFormat(int id, String pattern) {
        if (pattern.length() <= LONGEST_FORMAT && formats.size() < MOST_FORMATS) {
            formats.putIfAbsent(id, style(id, pattern));
        }
    }

    void addStyle(int formatId) {
        if (formatOfStyle.size() < MOST_FORMATS) {
            formatOfStyle.add(formatId);
        }
    }

    String text(double value, int styleIndex) {
        if (!Double.isFinite(value)) {
            return "#NUM!";
        }
        Style style = styleIndex < 0 || styleIndex >= formatOfStyle.size()
                ? Style.GENERAL
                : formats.computeIfAbsent(
                        formatOfStyle.get(styleIndex),
                        id -> style(id, Objects.toString(BuiltinFormats.getBuiltinFormat(id), "")));
        if (style.date() && value >= 0 && value <= LAST_DAY_OF_9999) {
            return date(value);
        }
        BigDecimal number = BigDecimal.valueOf(value).round(PRECISION).stripTrailingZeros();
        if (style.percent()) {
            return number.movePointRight(2).toPlainString() + "%";
        }
        String plain = number.toPlainString();
        return value >= 0 && number.scale() <= 0
                ? "0".repeat(Math.max(0, style.digits() - plain.length())) + plain
                : plain;
    }

    private String date(double days) {
        LocalDateTime moment = DateUtil.getLocalDateTime(days, from1904, true);
        if (days < 1) {
            return moment.toLocalTime().toString();
        }
        return moment.toLocalTime().toSecondOfDay() == 0
                ? moment.toLocalDate().toString()
                : moment.toLocalDate() + " " + moment.toLocalTime();
    }

    private static Style style(int id, String pattern) {
        return new Style(
                DateUtil.isADateFormat(id, pattern),
                LITERALS.matcher(pattern).replaceAll("").contains("%"),
                pattern.matches("0+") ? pattern.length() : 0);
    }
}
