package org.quadrat.archive.facts;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Vocabulary;

/** One recorded value, with the field that says what it is. */
public record Fact(Field field, Object value) {
    private static final Pattern LENGTHS = Pattern.compile("^[\\d.×]+");

    public String text() {
        if (value instanceof Boolean flag) {
            return flag ? "yes" : "no";
        }
        return value instanceof BigDecimal number ? number.toPlainString().replace('-', '−') : value.toString();
    }

    /** Such as {@code 48 cm}, {@code 12%} and {@code 12.5 m radius}. */
    public String withUnit() {
        if (field.unit() == null) {
            return text();
        }
        if (field.vocabulary() == Vocabulary.PLOT_DIMENSIONS) {
            return LENGTHS.matcher(text()).replaceFirst("$0 " + field.unit());
        }
        return text() + (field.isPercent() || field.unit().equals("°") ? "" : " ") + field.unit();
    }
}
