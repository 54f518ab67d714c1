package org.quadrat.archive.selection;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/** A few equal classes with round bounds, for numbers of any size. */
public record NumberClasses(BigDecimal start, BigDecimal step, int count) {
    private static final int MOST = 6;
    private static final List<BigDecimal> ROUND = List.of(BigDecimal.ONE, BigDecimal.valueOf(2), BigDecimal.valueOf(5));

    public static NumberClasses of(Collection<String> written) {
        List<BigDecimal> numbers =
                written.stream().map(BigDecimal::new).sorted().toList();
        if (numbers.isEmpty()) {
            return new NumberClasses(BigDecimal.ZERO, BigDecimal.ONE, 0);
        }
        BigDecimal least = numbers.get(0);
        BigDecimal most = numbers.get(numbers.size() - 1);
        // Classes are no finer than the numbers' last digit.
        int decimals = numbers.stream()
                .mapToInt(number -> Math.max(0, number.stripTrailingZeros().scale()))
                .max()
                .orElseThrow();
        for (int power = -decimals; ; power++) {
            for (BigDecimal round : ROUND) {
                BigDecimal step = round.scaleByPowerOfTen(power);
                BigDecimal start = least.divide(step, 0, RoundingMode.FLOOR).multiply(step);
                BigDecimal further = most.subtract(start).divide(step, 0, RoundingMode.FLOOR);
                if (further.compareTo(BigDecimal.valueOf(MOST)) < 0) {
                    return new NumberClasses(start, step, further.intValue() + 1);
                }
            }
        }
    }

    public int classOf(String number) {
        return new BigDecimal(number)
                .subtract(start)
                .divide(step, 0, RoundingMode.FLOOR)
                .intValue();
    }

    public List<String> labels() {
        return IntStream.range(0, count)
                .mapToObj(index -> bound(index) + " to under " + bound(index + 1))
                .toList();
    }

    private String bound(int index) {
        return start.add(step.multiply(BigDecimal.valueOf(index)))
                .stripTrailingZeros()
                .toPlainString();
    }
}
