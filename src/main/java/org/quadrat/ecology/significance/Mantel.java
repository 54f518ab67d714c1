package org.quadrat.ecology.significance;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.quadrat.ecology.Computation;
import org.quadrat.ecology.Permutations;
import org.quadrat.ecology.SizeLimit;
import org.quadrat.ecology.UnsuitableDataException;
import org.quadrat.ecology.distance.DistanceMatrix;

/** The Pearson correlation of two distance matrices, tested for being positive. */
public record Mantel(double statistic, double pValue, int permutations) {

    public static Mantel test(
            DistanceMatrix first, DistanceMatrix second, Permutations permutations, Computation computation) {
        int size = first.size();
        SizeLimit.MANTEL.check(size);
        if (!first.visits().equals(second.visits())) {
            throw new IllegalArgumentException("The two matrices must have the same visits in the same order");
        }
        double scale = spread(first) * spread(second);
        double mean = mean(second);
        // In square form a permuted row is still one short array, which stays in the processor's cache.
        double[][] centred = new double[size][];
        computation.forEach(
                "Centring",
                size,
                visit -> centred[visit] = Arrays.stream(second.row(visit))
                        .map(distance -> distance - mean)
                        .toArray());
        ToDoubleFunction<int[]> correlation = order -> crossProduct(first, centred, order) / scale;
        double observed = correlation.applyAsDouble(IntStream.range(0, size).toArray());
        return new Mantel(
                observed, permutations.pValue(size, observed, computation, correlation), permutations.count());
    }

    private static double crossProduct(DistanceMatrix first, double[][] second, int[] order) {
        double sum = 0;
        for (int one = 0; one < order.length; one++) {
            double[] row = second[order[one]];
            int offset = first.offset(one);
            for (int other = one + 1; other < order.length; other++) {
                sum += first.at(offset + other) * row[order[other]];
            }
        }
        return sum;
    }

    private static double mean(DistanceMatrix distances) {
        return distances.stream().average().orElseThrow();
    }

    private static double spread(DistanceMatrix distances) {
        if (distances.stream().allMatch(distance -> distance == distances.at(0))) {
            throw new UnsuitableDataException(
                    "All visits are equally far apart, in composition or on the ground, so there is no correlation to test.");
        }
        double mean = mean(distances);
        return Math.sqrt(distances.stream()
                .map(distance -> (distance - mean) * (distance - mean))
                .sum());
    }
}
