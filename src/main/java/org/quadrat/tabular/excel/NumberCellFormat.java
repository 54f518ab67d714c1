package org.quadrat.tabular.excel;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;

/**
 * A number with the zeros and text that its format shows around it, as in {@code P-007} or {@code 1.5 m}.
 *
 * @param whole the format up to its last digit before the decimal point: {@link #ZERO}, {@link #DIGIT} and text to show
 * @param suffix the text after that
 */
record NumberCellFormat(List<String> whole, String suffix, boolean percent, boolean scientific) implements CellFormat {
    // No text to show is empty, or holds a NUL.
    private static final String DIGIT = "";
    private static final String ZERO = "\0";

    static final NumberCellFormat GENERAL = new NumberCellFormat(List.of(DIGIT), "", false, false);

    /** What Excel keeps of a number. Further digits are the noise of binary arithmetic. */
    private static final MathContext PRECISION = new MathContext(15);

    /** From here on a spreadsheet has put zeros in place of the last digits. */
    private static final double TOO_MANY_DIGITS = 1e15;

    static NumberCellFormat of(List<String> tokens) {
        boolean percent = tokens.contains("%");
        boolean scientific = tokens.contains("E") || tokens.contains("e");
        // The text of a fraction or a condition is only for some of the values.
        boolean plain =
                scientific || tokens.contains("/") || tokens.stream().anyMatch(token -> token.matches("\\[[<>=].*"));
        List<String> whole = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        boolean inFraction = false;
        for (String token : plain ? List.<String>of() : tokens) {
            inFraction |= token.equals(".");
            if (!token.matches("[0#?]|(?i:general)")) {
                text.append(shown(token));
            } else if (!inFraction) {
                if (!text.isEmpty()) {
                    whole.add(text.toString());
                    text.setLength(0);
                }
                whole.add(token.equals("0") ? ZERO : DIGIT);
            }
        }
        return whole.isEmpty()
                ? new NumberCellFormat(GENERAL.whole, "", percent, scientific)
                : new NumberCellFormat(List.copyOf(whole), text.toString(), percent, false);
    }

    private static String shown(String token) {
        return switch (token.charAt(0)) {
            case '"' -> StringUtils.strip(token, "\"");
            case '\\' -> token.substring(1);
            case '_', '*', '[', '.', ',', '%', '@' -> "";
            default -> token;
        };
    }

    @Override
    public String text(double value, boolean from1904) {
        BigDecimal number = BigDecimal.valueOf(value).round(PRECISION).stripTrailingZeros();
        if (percent) {
            return number.movePointRight(2).toPlainString() + "%";
        }
        if (scientific || Math.abs(value) >= TOO_MANY_DIGITS) {
            int exponent = number.precision() - number.scale() - 1;
            return String.format(
                    Locale.ROOT,
                    "%sE%+03d",
                    number.movePointLeft(exponent).stripTrailingZeros().toPlainString(),
                    exponent);
        }
        String plain = number.toPlainString();
        if (whole.size() == 1 && suffix.isEmpty()) {
            return plain;
        }
        // Leading zeros and text between digits make a code, which is a whole number.
        String digits =
                value >= 0 && number.scale() <= 0 ? spread(plain) : (isDigit(whole.get(0)) ? "" : whole.get(0)) + plain;
        return (digits + suffix).strip();
    }

    private String spread(String digits) {
        StringBuilder text = new StringBuilder();
        int left = digits.length();
        int first = isDigit(whole.get(0)) ? 0 : 1;
        for (int index = whole.size() - 1; index >= 0; index--) {
            String part = whole.get(index);
            if (!isDigit(part)) {
                text.insert(0, part);
            } else if (left > 0) {
                int from = index == first ? 0 : left - 1;
                text.insert(0, digits, from, left);
                left = from;
            } else if (part.equals(ZERO)) {
                text.insert(0, '0');
            }
        }
        return text.toString();
    }

    private static boolean isDigit(String part) {
        return part.equals(DIGIT) || part.equals(ZERO);
    }
}
