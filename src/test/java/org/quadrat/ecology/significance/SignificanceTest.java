package org.quadrat.ecology.significance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.quadrat.ecology.Communities;
import org.quadrat.ecology.Computation;
import org.quadrat.ecology.Vegan;
import org.quadrat.ecology.distance.DistanceMatrix;
import org.quadrat.ecology.distance.GeographicDistance;

class SignificanceTest {
    private final Computation computation = Communities.twoThreads();

    @Test
    void anosimOfTheDuneMeadowsByUseGivesThePublishedR() {
        assertThat(Anosim.test(Vegan.DUNE.bray(), Vegan.DUNE.groups(), Vegan.PERMUTATIONS, computation)
                        .statistic())
                .isCloseTo(0.05046, within(5e-6));
    }

    private static void assertAgrees(double statistic, double pValue, double[] expected) {
        assertThat(statistic).isCloseTo(expected[0], within(1e-6));
        assertThat(pValue)
                .isCloseTo(expected[1], within(2 * Vegan.P_TOLERANCE * Math.sqrt(expected[1] * (1 - expected[1]))));
    }

    @ParameterizedTest
    @EnumSource
    void anosimMatchesVegan(Vegan data) {
        Anosim result = Anosim.test(data.bray(), data.groups(), Vegan.PERMUTATIONS, computation);
        assertAgrees(result.statistic(), result.pValue(), data.numbers("anosim"));
    }

    @ParameterizedTest
    @EnumSource
    void permanovaMatchesVegan(Vegan data) {
        Permanova result = Permanova.test(data.bray(), data.groups(), Vegan.PERMUTATIONS, computation);
        assertAgrees(result.statistic(), result.pValue(), data.numbers("permanova"));
        data.assertMatches(
                "permanova-table",
                DoubleStream.of(
                        result.rSquared(),
                        result.between().sumOfSquares(),
                        result.within().sumOfSquares(),
                        result.between().degreesOfFreedom(),
                        result.within().degreesOfFreedom()));
    }

    @ParameterizedTest
    @EnumSource
    void mantelAgainstGeographyMatchesVegan(Vegan data) {
        List<String> visits = data.texts("visits");
        double[] latitudes = data.numbers("latitude");
        double[] longitudes = data.numbers("longitude");
        DistanceMatrix apart = GeographicDistance.kilometres(
                IntStream.range(0, visits.size())
                        .mapToObj(visit ->
                                new GeographicDistance.Location(visits.get(visit), latitudes[visit], longitudes[visit]))
                        .toList(),
                computation);
        data.assertMatches("kilometres", apart.stream());
        Mantel result = Mantel.test(data.bray(), apart, Vegan.PERMUTATIONS, computation);
        assertAgrees(result.statistic(), result.pValue(), data.numbers("mantel"));
    }

    @ParameterizedTest
    @CsvSource({"x x x,one group", "x y z,alone in its group"})
    void refusesGroupsThatCannotBeCompared(String labels, String message) {
        DistanceMatrix distances = Communities.bray(Communities.of("1 2", "2 1", "3 0"));
        assertThatThrownBy(() -> Anosim.test(distances, Communities.groups(labels), Vegan.PERMUTATIONS, computation))
                .hasMessageContaining(message);
        assertThatThrownBy(() -> Permanova.test(distances, Communities.groups(labels), Vegan.PERMUTATIONS, computation))
                .hasMessageContaining(message);
    }

    @Test
    void refusesVisitsThatDoNotDiffer() {
        DistanceMatrix same = Communities.bray(Communities.of("1 2", "1 2", "1 2"));
        assertThatThrownBy(() -> Permanova.test(same, Communities.groups("x x y"), Vegan.PERMUTATIONS, computation))
                .hasMessageContaining("identical");
        assertThatThrownBy(() -> Mantel.test(same, same, Vegan.PERMUTATIONS, computation))
                .hasMessageContaining("equally far apart");
    }
}
