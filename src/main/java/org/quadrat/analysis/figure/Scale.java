package org.quadrat.analysis.figure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * An axis: its title, its range and how its ticks are written. On a logarithmic one, values are powers of ten.
 *
 * @param steps the names of 0, 1, 2 and so on, where values are categories
 */
public record Scale(String title, double min, double max, boolean logarithmic, List<String> steps) {
    /** The share of the range that is added at each end, so that no point lies on the frame. */
    private static final double PADDING = 0.04;

    record Tick(double value, String text) {}

    /** Spans the values that are finite. */
    public static Scale around(String title, DoubleStream values) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        if (range.getCount() == 0) {
            return new Scale(title, 0, 1, false, List.of());
        }
        double span = range.getMax() - range.getMin();
        double padding = span > Math.ulp((float) range.getMax()) ? PADDING * span : 0.5;
        return new Scale(title, range.getMin() - padding, range.getMax() + padding, false, List.of());
    }

    public static Scale fromZero(String title, DoubleStream values) {
        Scale around = around(title, DoubleStream.concat(DoubleStream.of(0), values));
        return new Scale(title, 0, around.max(), false, List.of());
    }

    /** Spans whole powers of ten. */
    public static Scale ofPowers(String title, DoubleStream exponents) {
        Scale around = around(title, exponents);
        return new Scale(title, Math.floor(around.min()), Math.ceil(around.max()), true, List.of());
    }

    public static Scale ofSteps(String title, List<String> steps) {
        return new Scale(title, -0.3, steps.size() - 0.7, false, steps);
    }

    double span() {
        return max - min;
    }

    Scale widenedTo(double span) {
        double extra = (span - span()) / 2;
        return new Scale(title, min - extra, max + extra, logarithmic, steps);
    }

    double share(double value) {
        return (value - min) / span();
    }

    /** At round values, and no more than about {@code wanted}. */
    List<Tick> ticks(double wanted) {
        if (!steps.isEmpty()) {
            return IntStream.range(0, steps.size())
                    .mapToObj(step -> new Tick(step, steps.get(step)))
                    .toList();
        }
        BigDecimal step = roundStep(Math.max(span() / Math.max(2, wanted), logarithmic ? 1 : 0));
        List<Tick> ticks = new ArrayList<>();
        for (long count = (long) Math.ceil(min / step.doubleValue()); count * step.doubleValue() <= max; count++) {
            BigDecimal value = step.multiply(BigDecimal.valueOf(count));
            BigDecimal shown = logarithmic ? BigDecimal.ONE.scaleByPowerOfTen(value.intValue()) : value;
            ticks.add(new Tick(
                    value.doubleValue(),
                    shown.stripTrailingZeros().toPlainString().replace('-', '−')));
        }
        return ticks;
    }

    private static BigDecimal roundStep(double least) {
        int power = (int) Math.floor(Math.log10(least));
        return IntStream.of(1, 2, 5)
                .mapToObj(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(power))
                .filter(step -> step.doubleValue() >= least)
                .findFirst()
                .orElse(BigDecimal.TEN.scaleByPowerOfTen(power));
    }
}
