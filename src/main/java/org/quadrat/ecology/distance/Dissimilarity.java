package org.quadrat.ecology.distance;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.ecology.CommunityMatrix;
import org.quadrat.ecology.Computation;
import org.quadrat.ecology.SparseRows;

/**
 * The indices of vegan's vegdist, all quantitative. Where an empty visit leaves one undefined, two empty visits are at 0,
 * and an empty visit is at 1 from any other.
 */
public enum Dissimilarity {
    BRAY,
    JACCARD,
    KULCZYNSKI,
    EUCLIDEAN,
    MANHATTAN,
    CANBERRA,
    HORN,
    GOWER;

    /** Enough visits to repay indexing the later ones by taxon, and few enough to share evenly among threads. */
    private static final int VISITS_PER_STEP = 64;

    /** Anything less is zero, as in vegan. An ordination would otherwise map the noise between identical visits. */
    private static final double ROUNDING_ERROR = 1e-15;

    public DistanceMatrix between(CommunityMatrix matrix, Computation computation) {
        int size = matrix.visitCount();
        double[] values = DistanceMatrix.allocate(size);
        SparseRows rows = this == GOWER ? scaledToRange(matrix) : matrix.byVisit();
        computation.forEach("Dissimilarities", (size - 1) / VISITS_PER_STEP + 1, step -> {
            int first = step * VISITS_PER_STEP;
            SparseRows remaining = rows.rows(IntStream.range(first, size).toArray());
            IntFunction<double[]> formula = formula(remaining);
            for (int visit = first; visit < Math.min(size - 1, first + VISITS_PER_STEP); visit++) {
                double[] row = formula.apply(visit - first);
                settleEdgeCases(row, remaining, visit - first);
                System.arraycopy(
                        row,
                        visit - first + 1,
                        values,
                        DistanceMatrix.offset(size, visit) + visit + 1,
                        size - visit - 1);
            }
        });
        return new DistanceMatrix(matrix.visits(), values);
    }

    /** Each visit's distance to every visit, worked out as the stream is read, so that the square is never held. */
    public Stream<double[]> rows(CommunityMatrix matrix) {
        SparseRows rows = this == GOWER ? scaledToRange(matrix) : matrix.byVisit();
        IntFunction<double[]> formula = formula(rows);
        return IntStream.range(0, matrix.visitCount()).mapToObj(visit -> {
            double[] row = formula.apply(visit);
            settleEdgeCases(row, rows, visit);
            row[visit] = 0;
            return row;
        });
    }

    private IntFunction<double[]> formula(SparseRows rows) {
        return switch (this) {
            case BRAY -> ratio(new PairSums(rows, (x, y) -> Math.abs(x - y)), new PairSums(rows, Double::sum));
            case JACCARD -> then(BRAY.formula(rows), (one, other, bray) -> 2 * bray / (1 + bray));
            case MANHATTAN -> new PairSums(rows, (x, y) -> Math.abs(x - y))::against;
            case GOWER -> then(MANHATTAN.formula(rows), (one, other, sum) -> sum / rows.columnCount());
            case EUCLIDEAN ->
                then(new PairSums(rows, (x, y) -> (x - y) * (x - y))::against, (one, other, sum) -> Math.sqrt(sum));
            case CANBERRA ->
                ratio(new PairSums(rows, (x, y) -> Math.abs(x - y) / (x + y)), new PairSums(rows, (x, y) -> 1));
            case KULCZYNSKI -> {
                double[] totals = rows.sums();
                yield then(
                        new PairSums(rows, Math::min)::against,
                        (one, other, shared) -> Math.max(0, 1 - shared / totals[one] / 2 - shared / totals[other] / 2));
            }
            case HORN -> {
                double[] totals = rows.sums();
                double[] dominance =
                        rows.map((visit, taxon, value) -> value / totals[visit]).sumsOfSquares();
                yield then(
                        new PairSums(rows, (x, y) -> x * y)::against,
                        (one, other, product) -> Math.max(
                                0,
                                1 - 2 * product / (dominance[one] + dominance[other]) / totals[one] / totals[other]));
            }
        };
    }

    private static IntFunction<double[]> ratio(PairSums numerators, PairSums denominators) {
        return visit -> {
            double[] row = numerators.against(visit);
            double[] divisors = denominators.against(visit);
            for (int other = 0; other < row.length; other++) {
                row[other] /= divisors[other];
            }
            return row;
        };
    }

    private static IntFunction<double[]> then(IntFunction<double[]> sums, SparseRows.CellFunction finish) {
        return visit -> {
            double[] row = sums.apply(visit);
            Arrays.setAll(row, other -> finish.apply(visit, other, row[other]));
            return row;
        };
    }

    private static void settleEdgeCases(double[] row, SparseRows rows, int visit) {
        for (int other = 0; other < row.length; other++) {
            if (Double.isNaN(row[other])) {
                row[other] = rows.count(visit) + rows.count(other) == 0 ? 0 : 1;
            } else if (row[other] < ROUNDING_ERROR) {
                row[other] = 0;
            }
        }
    }

    private static SparseRows scaledToRange(CommunityMatrix matrix) {
        SparseRows byTaxon = matrix.byTaxon();
        double[] maxima = byTaxon.maxima();
        double[] minima = IntStream.range(0, matrix.taxonCount())
                .mapToDouble(taxon -> byTaxon.count(taxon) < matrix.visitCount()
                        ? 0
                        : Arrays.stream(byTaxon.values(taxon)).min().orElseThrow())
                .toArray();
        return matrix.byVisit()
                .map((visit, taxon, value) ->
                        value == minima[taxon] ? 0 : (value - minima[taxon]) / (maxima[taxon] - minima[taxon]));
    }
}
