package org.quadrat.ecology.significance;

import java.util.stream.IntStream;
import org.quadrat.ecology.Computation;
import org.quadrat.ecology.Grouping;
import org.quadrat.ecology.Permutations;
import org.quadrat.ecology.SizeLimit;
import org.quadrat.ecology.distance.DistanceMatrix;

/** Permutational analysis of variance with one factor. The statistic is the pseudo-F of vegan's adonis2. */
public record Permanova(
        double statistic, double pValue, int permutations, double rSquared, Source between, Source within) {

    /** A line of the table of variance. */
    public record Source(int degreesOfFreedom, double sumOfSquares) {
        double meanSquare() {
            return sumOfSquares / degreesOfFreedom;
        }
    }

    public static Permanova test(
            DistanceMatrix distances, Grouping groups, Permutations permutations, Computation computation) {
        SizeLimit.PERMANOVA.check(distances.size());
        WithinGroups.checkTestable(distances, groups);
        double total = distances.sumOfSquares() / distances.size();
        Source within = new Source(distances.size() - groups.groupCount(), squaresWithin(distances, groups));
        Source between = new Source(groups.groupCount() - 1, total - within.sumOfSquares());
        double rSquared = between.sumOfSquares() / total;
        // R² orders the permutations as F does, and stays finite when the groups have no spread.
        double pValue = permutations.pValue(
                distances.size(),
                rSquared,
                computation,
                order -> 1 - squaresWithin(distances, groups.permuted(order)) / total);
        return new Permanova(
                between.meanSquare() / within.meanSquare(), pValue, permutations.count(), rSquared, between, within);
    }

    private static double squaresWithin(DistanceMatrix distances, Grouping groups) {
        double[] sums = WithinGroups.sums(distances, groups, /* squared= */ true);
        return IntStream.range(0, sums.length)
                .mapToDouble(group -> sums[group] / groups.size(group))
                .sum();
    }
}
