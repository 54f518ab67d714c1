package org.quadrat.catalog;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One field of a data table.
 *
 * @param name the heading in files, forms and findings
 * @param column the column that stores it, under AKVEG's name
 * @param spellings other headings that mean this field
 * @param plausible null where {@code min} and {@code max} say it all
 * @param maxLength the most characters of a code, text or term
 */
public record Field(
        String name,
        String column,
        String label,
        FieldType type,
        boolean required,
        @Nullable String unit,
        @Nullable Vocabulary vocabulary,
        @Nullable BigDecimal min,
        @Nullable BigDecimal max,
        @Nullable PlausibleRange plausible,
        int maxLength,
        List<String> spellings,
        String description) {

    /** AKVEG's mark for a missing number. In vegetation cover it means searched for and absent. */
    public static final BigDecimal SENTINEL = BigDecimal.valueOf(-999);

    /** Describes a column that is computed for a query, and that no file gives. */
    public static Field derived(
            String name, String label, FieldType type, @Nullable Vocabulary vocabulary, String description) {
        return new Field(name, name, label, type, false, null, vocabulary, null, null, null, 0, List.of(), description);
    }

    public boolean isPercent() {
        return "%".equals(unit);
    }

    public boolean inRange(BigDecimal value) {
        return (min == null || value.compareTo(min) >= 0) && (max == null || value.compareTo(max) <= 0);
    }

    public String labelWithUnit() {
        return unit == null ? label : label + " (" + unit + ")";
    }
}
