package org.quadrat.submission.draft;

import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quadrat.tabular.value.DateOrder;
import org.quadrat.tabular.value.DecimalMark;

/**
 * How a sheet writes its values. A null means that nobody has settled it, so a cell that depends on it is reported.
 *
 * @param units the unit that a field is given in, by field name, where it is not the catalog's
 * @param coordinateSystem the datum or projection of every row, overriding the {@code h_datum} column
 * @param coverScale the name of the scale whose classes stand in the cover column
 * @param belowOnePercent the cover that {@code <1} stands for
 */
public record Conventions(
        @Nullable DecimalMark decimalMark,
        @Nullable DateOrder dateOrder,
        Map<String, String> units,
        @Nullable String coordinateSystem,
        @Nullable String coverScale,
        @Nullable BigDecimal belowOnePercent) {

    /** As the archive itself writes values. */
    public static final Conventions CANONICAL = new Conventions(DecimalMark.POINT, null, Map.of(), null, null, null);

    public static final Conventions UNSETTLED = new Conventions(null, null, Map.of(), null, null, null);

    public Conventions withUnits(Map<String, String> value) {
        return new Conventions(decimalMark, dateOrder, value, coordinateSystem, coverScale, belowOnePercent);
    }

    public Conventions withCover(@Nullable String scale, @Nullable BigDecimal belowOne) {
        return new Conventions(decimalMark, dateOrder, units, coordinateSystem, scale, belowOne);
    }

    /** These conventions, with what they leave unsettled about numbers, dates and units taken from the detected ones. */
    public Conventions orElse(Conventions detected) {
        return new Conventions(
                decimalMark == null ? detected.decimalMark : decimalMark,
                dateOrder == null ? detected.dateOrder : dateOrder,
                units.isEmpty() ? detected.units : units,
                coordinateSystem,
                coverScale,
                belowOnePercent);
    }
}
