package org.quadrat.ecology.ordination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quadrat.ecology.Communities;
import org.quadrat.ecology.CommunityMatrix;
import org.quadrat.ecology.Vegan;
import org.quadrat.ecology.distance.Dissimilarity;
import org.quadrat.ecology.distance.DistanceMatrix;
import org.quadrat.ecology.distance.Transformation;

class NmdsTest {
    private static final Nmds.Settings USUAL = new Nmds.Settings(2, Nmds.Settings.USUAL_STARTS, 1);

    private static Nmds of(CommunityMatrix matrix, Dissimilarity index) {
        return Nmds.of(matrix, index.between(matrix, Communities.twoThreads()), USUAL, Communities.twoThreads());
    }

    @ParameterizedTest
    @EnumSource
    void stressIsAsLowAsThatOfMetaMds(Vegan data) {
        Nmds result = of(data.matrix(), Dissimilarity.BRAY);
        assertThat(result.stress()).isLessThan(data.numbers("nmds")[0] + 0.005);
        assertThat(result.converged()).isTrue();
        assertThat(result.collapsed()).isFalse();
        assertThat(stressOf(Score.axes(result.visits()), data.bray())).isCloseTo(result.stress(), within(1e-9));
        assertThat(of(Transformation.PRESENCE.apply(data.matrix()), Dissimilarity.JACCARD)
                        .stress())
                .isLessThan(data.numbers("nmds-presence")[0] + 0.005);
    }

    @ParameterizedTest
    @EnumSource
    void measuresThePointsOfMetaMdsAsVeganDoes(Vegan data) {
        DistanceMatrix bray = data.bray();
        double[] byAxis = data.numbers("nmds-points");
        List<double[]> axes =
                List.of(Arrays.copyOf(byAxis, bray.size()), Arrays.copyOfRange(byAxis, bray.size(), byAxis.length));
        assertThat(stressOf(axes, bray)).isCloseTo(data.numbers("nmds")[0], within(1e-6));
    }

    private static double stressOf(List<double[]> axes, DistanceMatrix distances) {
        double[] points = Vectors.of(2 * distances.size(), i -> axes.get(i % 2)[i / 2]);
        return Math.sqrt(new Stress(new RankedPairs(distances, Communities.twoThreads()), 2)
                .height(points, new double[points.length]));
    }

    @Test
    void theRegressionEqualsSortingEveryTieAndPooling() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 2_000; trial++) {
            int[] runEnds = random.ints(random.nextInt(1, 8), 1, 7).toArray();
            Arrays.parallelPrefix(runEnds, Integer::sum);
            double[] distances = random.ints(runEnds[runEnds.length - 1], 0, 12)
                    .asDoubleStream()
                    .toArray();
            double[] fitted = new double[distances.length];
            new MonotoneRegression(runEnds).fit(distances, fitted);
            int[] order = IntStream.range(0, distances.length)
                    .boxed()
                    .sorted(Comparator.<Integer>comparingLong(place -> Arrays.stream(runEnds)
                                    .filter(end -> end <= place)
                                    .count())
                            .thenComparingDouble(place -> distances[place]))
                    .mapToInt(place -> place)
                    .toArray();
            double[] sorted = Vectors.of(order.length, i -> distances[order[i]]);
            assertThat(Vectors.of(order.length, i -> fitted[order[i]]))
                    .containsExactly(Vectors.of(order.length, i -> maxMinMean(sorted, i)), within(1e-9));
        }
    }

    /** Isotonic regression by its definition. */
    private static double maxMinMean(double[] values, int place) {
        double highest = 0;
        for (int from = 0; from <= place; from++) {
            double lowest = Double.POSITIVE_INFINITY;
            double sum = 0;
            for (int to = from; to < values.length; to++) {
                sum += values[to];
                lowest = to < place ? lowest : Math.min(lowest, sum / (to - from + 1));
            }
            highest = Math.max(highest, lowest);
        }
        return highest;
    }

    @Test
    void saysSoWhenGroupsThatShareNoTaxaCollapse() {
        Nmds result = of(
                Communities.of("1 2 0 0", "3 1 0 0", "5 5 0 0", "0 9 0 0", "0 0 1 4", "0 0 2 1", "0 0 7 0"),
                Dissimilarity.BRAY);
        assertThat(result.collapsed()).isTrue();
        assertThat(result.taxa()).flatExtracting(Score::coordinates).allMatch(Double::isFinite);
    }

    @Test
    void copesWithEqualDistancesDuplicatesAndEmptyVisits() {
        for (CommunityMatrix matrix : List.of(
                Communities.of("1 0 0", "0 1 0", "0 0 1"),
                Communities.of("1 2", "1 2", "0 0", "4 1"),
                Communities.of("1", "2", "5"))) {
            Nmds result = of(matrix, Dissimilarity.BRAY);
            assertThat(result.visits())
                    .flatExtracting(Score::coordinates)
                    .hasSize(2 * matrix.visitCount())
                    .allMatch(Double::isFinite);
            assertThat(result.taxa()).flatExtracting(Score::coordinates).allMatch(Double::isFinite);
        }
    }
}
