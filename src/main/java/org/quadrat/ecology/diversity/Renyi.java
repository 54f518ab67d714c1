package org.quadrat.ecology.diversity;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quadrat.ecology.CommunityMatrix;
import org.quadrat.ecology.SizeLimit;

/** Rényi diversity profiles: an entropy for each of the {@link #SCALES}, for each visit and for all visits summed. */
public record Renyi(List<List<Double>> byVisit, List<Double> pooled) {
    public static final List<Double> SCALES =
            List.of(0.0, 0.25, 0.5, 1.0, 2.0, 4.0, 8.0, 16.0, 32.0, 64.0, Double.POSITIVE_INFINITY);

    public static Renyi of(CommunityMatrix matrix) {
        SizeLimit.DIVERSITY.check(matrix.visitCount());
        return new Renyi(
                IntStream.range(0, matrix.visitCount())
                        .mapToObj(visit -> profile(matrix.byVisit().values(visit)))
                        .toList(),
                profile(Arrays.stream(matrix.byTaxon().sums())
                        .filter(sum -> sum > 0)
                        .toArray()));
    }

    private static List<Double> profile(double[] abundances) {
        return SCALES.stream().map(scale -> entropy(abundances, scale)).toList();
    }

    static double entropy(double[] abundances, double scale) {
        if (abundances.length < 2) {
            return abundances.length == 1 ? 0 : Double.NaN;
        }
        double total = Arrays.stream(abundances).sum();
        DoubleStream shares = Arrays.stream(abundances).map(abundance -> abundance / total);
        if (scale == 1) {
            return -shares.map(share -> share * Math.log(share)).sum();
        }
        if (scale == Double.POSITIVE_INFINITY) {
            return -Math.log(shares.max().orElseThrow());
        }
        return Math.log(shares.map(share -> Math.pow(share, scale)).sum()) / (1 - scale);
    }
}
