package org.quadrat.ecology.ordination;

import java.util.Arrays;
import java.util.List;
import org.quadrat.ecology.CommunityMatrix;

/** Places taxa in an ordination of distances, as vegan's wascores does with {@code expand = TRUE}. */
final class SpeciesScores {
    /** Taxa whose spread is below this share of the visits' differ only by rounding, which must not be stretched. */
    private static final double NEGLIGIBLE = 1e-10;

    private SpeciesScores() {}

    /** Each taxon at the mean of its visits weighted by cover, then all spread out to the variance of the visits. */
    static List<Score> of(CommunityMatrix matrix, List<Score> visits) {
        if (!matrix.visits().equals(visits.stream().map(Score::label).toList())) {
            throw new IllegalArgumentException(
                    "The matrix and the distances must have the same visits in the same order");
        }
        return Score.of(
                matrix.taxa(),
                Score.axes(visits).stream().map(axis -> expanded(matrix, axis)).toList());
    }

    /** A taxon with no cover is put at the origin. */
    static double[] weightedAverages(CommunityMatrix matrix, double[] axis) {
        double[] totals = matrix.byTaxon().sums();
        double[] sums = matrix.byTaxon().times(axis);
        return Vectors.of(sums.length, taxon -> totals[taxon] == 0 ? 0 : sums[taxon] / totals[taxon]);
    }

    private static double[] expanded(CommunityMatrix matrix, double[] axis) {
        double[] averages = weightedAverages(matrix, axis);
        double[] weights = matrix.byTaxon().sums();
        double centre = Vectors.weightedMean(averages, weights);
        double ofTaxa = spread(averages, centre, weights);
        double ofVisits = spread(axis, centre, matrix.byVisit().sums());
        double stretch = ofTaxa > NEGLIGIBLE * ofVisits ? ofVisits / ofTaxa : 1;
        return Arrays.stream(averages)
                .map(average -> centre + (average - centre) * stretch)
                .toArray();
    }

    private static double spread(double[] values, double centre, double[] weights) {
        return Math.sqrt(Vectors.weightedMean(
                Arrays.stream(values)
                        .map(value -> (value - centre) * (value - centre))
                        .toArray(),
                weights));
    }
}
