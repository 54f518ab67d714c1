package org.quadrat.tabular.value;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as people write them: {@code 12,5}, {@code 1,250.5}, {@code 1 250}, {@code 12.5%}, {@code 1e-3}. */
public final class Numbers {
    /** Longer than any measurement, and short enough that arithmetic on the result stays cheap. */
    private static final int LONGEST = 64;

    private static final int DIGITS_IN_A_LONG = 18;
    private static final Pattern WITH_POINT = notation("\\.", ",");
    private static final Pattern WITH_COMMA = notation(",", ".");

    private Numbers() {}

    /**
     * Reads a number and keeps the digits given. The mark matters only where there are two readings, as in
     * {@code 1,250}. Without a mark, a point is a decimal point and such a comma is ambiguous.
     */
    public static Parsed<BigDecimal> parse(String text, @Nullable DecimalMark mark) {
        BigDecimal plain = mark == DecimalMark.COMMA && text.indexOf('.') >= 0 ? null : plain(text);
        if (plain != null) {
            return new Parsed.Value<>(plain);
        }
        String number = Cells.plain(text);
        BigDecimal byPoint = read(WITH_POINT, number);
        BigDecimal byComma = read(WITH_COMMA, number);
        if (byPoint == null || byComma == null) {
            BigDecimal only = byPoint == null ? byComma : byPoint;
            return only == null ? new Parsed.Invalid<>("Write a number, such as 12.5.") : new Parsed.Value<>(only);
        }
        if (mark == null && number.indexOf(',') >= 0) {
            return new Parsed.Ambiguous<>(
                    "%s may be %s or %s. Say which decimal mark is used, or write it with a point."
                            .formatted(number, byComma.toPlainString(), byPoint.toPlainString()));
        }
        return new Parsed.Value<>(mark == DecimalMark.COMMA ? byComma : byPoint);
    }

    /** The decimal mark that the text proves: a comma for {@code 12,5}, none for {@code 12} or {@code 1,250}. */
    public static Optional<DecimalMark> markShownBy(String text) {
        if (text.indexOf(',') < 0 && text.indexOf('.') < 0) {
            return Optional.empty();
        }
        String number = Cells.plain(text);
        boolean point = read(WITH_POINT, number) != null;
        boolean comma = read(WITH_COMMA, number) != null;
        return point == comma ? Optional.empty() : Optional.of(point ? DecimalMark.POINT : DecimalMark.COMMA);
    }

    private static Pattern notation(String mark, String grouping) {
        return Pattern.compile("(?<sign>[+-]?) ?(?=" + mark + "?\\d)"
                + "(?<whole>[1-9]\\d{0,2}(?<gap>[" + grouping + " '’])\\d{3}(?:\\k<gap>\\d{3})*|\\d*)"
                + "(?:" + mark + "(?<fraction>\\d*))?(?<exponent>[eE][+-]?0?\\d{1,2})? ?%?");
    }

    private static @Nullable BigDecimal read(Pattern notation, String number) {
        Matcher parts = notation.matcher(number);
        if (number.length() > LONGEST || !parts.matches()) {
            return null;
        }
        String gap = parts.group("gap");
        String whole = gap == null ? parts.group("whole") : parts.group("whole").replace(gap, "");
        BigDecimal value = new BigDecimal(parts.group("sign") + "0" + whole + "."
                + Objects.toString(parts.group("fraction"), "") + Objects.toString(parts.group("exponent"), ""));
        return value.scale() < 0 ? value.setScale(0) : value;
    }

    /** Digits with an optional minus and point, as nearly every number in a large file is. Null for anything else. */
    static @Nullable BigDecimal plain(String text) {
        int length = text.length();
        if (length == 0 || length > DIGITS_IN_A_LONG) {
            return null;
        }
        boolean negative = text.charAt(0) == '-';
        long digits = 0;
        int point = -1;
        for (int index = negative ? 1 : 0; index < length; index++) {
            char character = text.charAt(index);
            if (character >= '0' && character <= '9') {
                digits = digits * 10 + (character - '0');
            } else if (character == '.' && point < 0) {
                point = index;
            } else {
                return null;
            }
        }
        if (point == length - 1 || (negative && length == 1)) {
            return null;
        }
        return BigDecimal.valueOf(negative ? -digits : digits, point < 0 ? 0 : length - point - 1);
    }
}
