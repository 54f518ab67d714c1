package org.quadrat.demo.generator;

import java.util.List;
import java.util.Random;

/** Seeded draws. {@link Random} and {@link StrictMath} give the same numbers on every JVM. */
final class SeededRandom {
    private final Random random;

    SeededRandom(long seed) {
        random = new Random(seed);
    }

    static double tenths(double value) {
        return Math.round(value * 10) / 10.0;
    }

    boolean happens(double probability) {
        return random.nextDouble() < probability;
    }

    double between(double from, double to) {
        return from + random.nextDouble() * (to - from);
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    /** A log-normal draw with this median, since cover and size vary by ratios and stay positive. */
    double around(double median, double spread) {
        return median * StrictMath.exp(random.nextGaussian() * spread);
    }
}
