package org.quadrat.ecology;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/** Random orders of the visits. Each depends only on the seed and its own number, never on which thread draws it. */
public record Permutations(int count, long seed) {
    public static final int MAX_COUNT = 9_999;

    /** A statistic this near to the observed one counts as equal to it: the root of the machine epsilon, as in vegan. */
    private static final double ROUNDING = Math.sqrt(Math.ulp(1.0));

    public Permutations {
        if (count < 1 || count > MAX_COUNT) {
            throw new UnsuitableDataException(
                    "The number of permutations must be from 1 to %d, not %d.".formatted(MAX_COUNT, count));
        }
    }

    public static boolean reaches(double permuted, double observed) {
        return permuted >= observed - ROUNDING;
    }

    /** Hands every order of {@code size} visits to the action, from several threads. */
    public void forEach(int size, Computation computation, Consumer<int[]> action) {
        long[] seeds = new SplittableRandom(seed).longs(count).toArray();
        computation.forEach(
                "Permutations", count, index -> action.accept(shuffled(size, new SplittableRandom(seeds[index]))));
    }

    /** The share of orders, counting the observed one, under which the statistic is at least as large as observed. */
    public double pValue(int size, double observed, Computation computation, ToDoubleFunction<int[]> statistic) {
        AtomicInteger reached = new AtomicInteger();
        forEach(size, computation, order -> {
            if (reaches(statistic.applyAsDouble(order), observed)) {
                reached.incrementAndGet();
            }
        });
        return pValue(reached.get());
    }

    public double pValue(int timesReached) {
        return (timesReached + 1.0) / (count + 1);
    }

    private static int[] shuffled(int size, SplittableRandom random) {
        int[] order = new int[size];
        for (int i = 0; i < size; i++) {
            int other = random.nextInt(i + 1);
            order[i] = order[other];
            order[other] = i;
        }
        return order;
    }
}
