package org.quadrat.archive.selection;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** Reads, checks and writes the numbers of a box or a circle. */
final class Coordinates {
    private Coordinates() {}

    static List<BigDecimal> read(SelectionParameter parameter, String value, int count, String advice) {
        List<BigDecimal> numbers = Stream.of(value.split(",", -1))
                .map(part -> Parameters.number(part).orElseThrow(() -> parameter.refusal(value, advice)))
                .map(BigDecimal::stripTrailingZeros)
                .toList();
        if (numbers.size() != count) {
            throw parameter.refusal(value, advice);
        }
        return numbers;
    }

    static void requireOnEarth(SelectionParameter parameter, String value, BigDecimal longitude, BigDecimal latitude) {
        if (Math.abs(longitude.doubleValue()) > 180 || Math.abs(latitude.doubleValue()) > 90) {
            throw parameter.refusal(
                    value, "Longitude comes first and runs from -180 to 180; latitude runs from -90 to 90.");
        }
    }

    static String written(BigDecimal... numbers) {
        return Stream.of(numbers).map(BigDecimal::toPlainString).collect(joining(","));
    }

    static String longitude(BigDecimal degrees) {
        return degrees.abs().toPlainString() + (degrees.signum() < 0 ? "° W" : "° E");
    }

    static String latitude(BigDecimal degrees) {
        return degrees.abs().toPlainString() + (degrees.signum() < 0 ? "° S" : "° N");
    }
}
