package org.quadrat.archive.matrix;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A visit's values in the {@link VisitColumns}. Its position is the one that the viewer may see. */
public record VisitFacts(String code, List<@Nullable Object> values) {
    /** A String, BigDecimal, Boolean or LocalDate. */
    public @Nullable Object get(String column) {
        return values.get(VisitColumns.positionOf(column));
    }

    /** The value as a download writes it. Empty if it is missing. */
    public String text(String column) {
        Object value = get(column);
        if (value instanceof BigDecimal number) {
            return number.toPlainString();
        }
        if (value instanceof Boolean flag) {
            return flag ? "TRUE" : "FALSE";
        }
        return value == null ? "" : value.toString();
    }

    /** NaN if it is missing. */
    public double number(String column) {
        return get(column) instanceof BigDecimal number ? number.doubleValue() : Double.NaN;
    }

    public double latitude() {
        return number("latitude_dd");
    }

    public double longitude() {
        return number("longitude_dd");
    }

    /** The same facts, holding the pool's copy of each term, so that many visits in memory share one. */
    VisitFacts sharing(Map<Object, Object> pool) {
        List<@Nullable Object> shared = new ArrayList<>(values.size());
        for (Object value : values) {
            shared.add(value instanceof String ? pool.computeIfAbsent(value, first -> first) : value);
        }
        return new VisitFacts(code, Collections.unmodifiableList(shared));
    }
}
