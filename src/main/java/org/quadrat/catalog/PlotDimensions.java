package org.quadrat.catalog;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two shapes of plot: {@code 5×10}, shorter side first, and {@code 12.5 radius}. Both are in metres. */
public final class PlotDimensions {
    private static final String LENGTH = "(\\d{1,6}(?:[.,]\\d{1,2})?)\\s*(?:m|meters?|metres?)?";
    private static final Pattern RECTANGLE =
            Pattern.compile(LENGTH + "\\s*(?:[x×*]|by)\\s*" + LENGTH, Pattern.CASE_INSENSITIVE);
    private static final Pattern CIRCLE =
            Pattern.compile(LENGTH + "[\\s-]*radius|(?:radius|r)\\s*[=:]?\\s*" + LENGTH, Pattern.CASE_INSENSITIVE);

    private PlotDimensions() {}

    public static Optional<String> canonical(String written) {
        Matcher rectangle = RECTANGLE.matcher(written);
        if (rectangle.matches()) {
            BigDecimal first = length(rectangle.group(1));
            BigDecimal second = length(rectangle.group(2));
            return Optional.of(
                    first.min(second).toPlainString() + "×" + first.max(second).toPlainString());
        }
        Matcher circle = CIRCLE.matcher(written);
        if (circle.matches()) {
            return Optional.of(
                    length(circle.group(circle.group(1) != null ? 1 : 2)).toPlainString() + " radius");
        }
        return Optional.empty();
    }

    /** The plot's area in square metres, where the term gives a shape. */
    public static Optional<Double> area(String term) {
        return canonical(term).map(shape -> {
            String[] parts = shape.split("[× ]", 2);
            double first = Double.parseDouble(parts[0]);
            return parts[1].equals("radius") ? Math.PI * first * first : first * Double.parseDouble(parts[1]);
        });
    }

    private static BigDecimal length(String digits) {
        return new BigDecimal(digits.replace(',', '.')).stripTrailingZeros();
    }
}
