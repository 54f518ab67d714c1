package org.quadrat.catalog;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The units in which a measurement may arrive. */
@SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
public enum Unit {
    MILLIMETRE(Quantity.LENGTH, "0.001", "mm"),
    CENTIMETRE(Quantity.LENGTH, "0.01", "cm"),
    DECIMETRE(Quantity.LENGTH, "0.1", "dm"),
    METRE(Quantity.LENGTH, "1", "m", "meters", "metres"),
    KILOMETRE(Quantity.LENGTH, "1000", "km"),
    INCH(Quantity.LENGTH, "0.0254", "in", "inch", "inches"),
    FOOT(Quantity.LENGTH, "0.3048", "ft", "feet"),
    SQUARE_METRE(Quantity.AREA, "1", "m²", "m2", "sq m"),
    SQUARE_FOOT(Quantity.AREA, "0.09290304", "ft²", "ft2", "sq ft"),
    HECTARE(Quantity.AREA, "10000", "ha"),
    ACRE(Quantity.AREA, "4046.8564224", "acres", "acre", "ac"),
    PERCENT(Quantity.SHARE, "1", "%", "percent", "pct"),
    PROPORTION(Quantity.SHARE, "100", "proportion", "fraction"),
    MICROSIEMENS(Quantity.CONDUCTIVITY, "1", "µS/cm", "μS/cm", "uS/cm", "µS", "μS", "uS"),
    MILLISIEMENS(Quantity.CONDUCTIVITY, "1000", "mS/cm", "dS/m", "mS"),
    CELSIUS(Quantity.TEMPERATURE, "1.8", "°C", "C", "deg C"),
    FAHRENHEIT(Quantity.TEMPERATURE, "1", "°F", "F", "deg F");

    private enum Quantity {
        LENGTH,
        AREA,
        SHARE,
        CONDUCTIVITY,
        TEMPERATURE
    }

    private static final BigDecimal FREEZING_FAHRENHEIT = BigDecimal.valueOf(32);

    private final Quantity quantity;
    private final BigDecimal size;
    private final List<String> symbols;

    Unit(Quantity quantity, String size, String... symbols) {
        this.quantity = quantity;
        this.size = new BigDecimal(size);
        this.symbols = List.of(symbols);
    }

    public static Optional<Unit> written(@Nullable String symbol) {
        return Stream.of(values())
                .filter(unit -> unit.symbols.stream().anyMatch(it -> it.equalsIgnoreCase(symbol)))
                .findFirst();
    }

    /** The units that convert to a field's own, which is among them. Empty if the field is no such measurement. */
    public static List<Unit> optionsFor(Field field) {
        return written(field.unit())
                .filter(own -> field.type() == FieldType.DECIMAL)
                .map(own -> Stream.of(values())
                        .filter(unit -> unit.quantity == own.quantity)
                        .toList())
                .orElse(List.of());
    }

    public String symbol() {
        return symbols.get(0);
    }

    /** Converts to a unit that the catalog uses, of the same quantity. */
    public BigDecimal convert(BigDecimal value, Unit target) {
        if (this == target) {
            return value;
        }
        BigDecimal fromZero = this == FAHRENHEIT ? value.subtract(FREEZING_FAHRENHEIT) : value;
        return fromZero.multiply(size).divide(target.size, MathContext.DECIMAL64);
    }
}
