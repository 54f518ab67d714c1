package org.quadrat.ecology.distance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quadrat.ecology.SizeLimit;
import org.quadrat.ecology.UnsuitableDataException;

/**
 * A value for every pair of visits. Immutable. Pairs are numbered as in R's {@code dist}: the first visit with each later
 * one, then the second, and so on.
 */
public final class DistanceMatrix {
    private final List<String> visits;
    private final double[] values;

    DistanceMatrix(List<String> visits, double[] values) {
        this.visits = List.copyOf(visits);
        this.values = values;
    }

    static double[] allocate(int visits) {
        SizeLimit.DISSIMILARITY.check(visits);
        return new double[visits * (visits - 1) / 2];
    }

    static int offset(int size, int visit) {
        return visit * (2 * size - visit - 3) / 2 - 1;
    }

    public List<String> visits() {
        return visits;
    }

    public int size() {
        return visits.size();
    }

    public int pairCount() {
        return values.length;
    }

    /** Add a later visit to this to get the number of their pair. */
    public int offset(int visit) {
        return offset(size(), visit);
    }

    /** The number of the pair of two different visits. */
    public int pair(int one, int other) {
        return offset(Math.min(one, other)) + Math.max(one, other);
    }

    public double at(int pair) {
        return values[pair];
    }

    public double get(int one, int other) {
        return one == other ? 0 : values[pair(one, other)];
    }

    /** The visit's distance to every visit. */
    public double[] row(int visit) {
        return IntStream.range(0, size())
                .mapToDouble(other -> get(visit, other))
                .toArray();
    }

    public DoubleStream stream() {
        return Arrays.stream(values);
    }

    public double sumOfSquares() {
        double sum = 0;
        for (double value : values) {
            sum += value * value;
        }
        return sum;
    }

    /** Refuses data in which a method would have nothing to explain. */
    public void checkDiffers() {
        if (stream().allMatch(value -> value == 0)) {
            throw new UnsuitableDataException("All visits are identical, so there is no variation to analyse.");
        }
    }
}
