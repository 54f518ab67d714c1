package org.quadrat.ecology.ordination;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.quadrat.ecology.Computation;
import org.quadrat.ecology.Permutations;

/**
 * The unit direction in which a variable rises fastest through an ordination, as vegan's envfit finds it, and the number
 * of visits that had a value. Draw the arrow with a length in proportion to the root of {@code rSquared}.
 */
public record EnvironmentVector(List<Double> direction, double rSquared, double pValue, int visits) {

    /**
     * Fits a value for each visit, with NaN for a missing one. Empty when the variable is constant, or has so few values
     * that any plane would fit them.
     */
    public static Optional<EnvironmentVector> fit(
            List<Score> visits, double[] values, Permutations permutations, Computation computation) {
        if (values.length != visits.size()) {
            throw new IllegalArgumentException(
                    "There are %d values for %d visits".formatted(values.length, visits.size()));
        }
        List<Score> measured = IntStream.range(0, values.length)
                .filter(visit -> Double.isFinite(values[visit]))
                .mapToObj(visits::get)
                .toList();
        double[] known = Arrays.stream(values).filter(Double::isFinite).toArray();
        if (Arrays.stream(known).distinct().count() < 2
                || known.length <= measured.get(0).coordinates().size() + 1) {
            return Optional.empty();
        }
        Plane plane = new Plane(measured);
        double[] slopes = plane.slopes(known);
        double length = Vectors.length(slopes);
        if (length == 0) {
            return Optional.empty();
        }
        double rSquared = plane.rSquared(known);
        double pValue = permutations.pValue(
                known.length,
                rSquared,
                computation,
                order -> plane.rSquared(Vectors.of(known.length, visit -> known[order[visit]])));
        return Optional.of(new EnvironmentVector(
                Arrays.stream(slopes).mapToObj(slope -> slope / length).toList(), rSquared, pValue, known.length));
    }

    /** Weighted least squares on the axes. */
    private static final class Plane {
        private final double[] weights;
        private final DMatrixRMaj axes;
        private final DMatrixRMaj inverse;

        Plane(List<Score> visits) {
            weights = visits.stream().mapToDouble(Score::weight).toArray();
            axes = CommonOps_DDRM.transpose(
                    new DMatrixRMaj(
                            Score.axes(visits).stream().map(this::weighted).toArray(double[][]::new)),
                    null);
            inverse = new DMatrixRMaj(axes.numCols, axes.numRows);
            CommonOps_DDRM.pinv(axes, inverse);
        }

        double[] slopes(double[] values) {
            return times(inverse, weighted(values));
        }

        double rSquared(double[] values) {
            double[] observed = Vectors.centred(weighted(values));
            double[] fitted = Vectors.centred(times(axes, slopes(values)));
            return Math.pow(Vectors.dot(observed, fitted), 2)
                    / (Vectors.dot(observed, observed) * Vectors.dot(fitted, fitted));
        }

        private double[] weighted(double[] values) {
            double mean = Vectors.weightedMean(values, weights);
            return Vectors.of(values.length, visit -> (values[visit] - mean) * Math.sqrt(weights[visit]));
        }

        private static double[] times(DMatrixRMaj matrix, double[] vector) {
            return CommonOps_DDRM.mult(matrix, DMatrixRMaj.wrap(vector.length, 1, vector), null).data;
        }
    }
}
