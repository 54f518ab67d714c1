package org.quadrat.ecology.ordination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quadrat.ecology.Communities;
import org.quadrat.ecology.CommunityMatrix;
import org.quadrat.ecology.Computation;
import org.quadrat.ecology.Vegan;

class OrdinationTest {
    private final Computation computation = Communities.twoThreads();

    private void assertMatches(Vegan data, String method, Ordination result, double[] variable) {
        data.assertMatches(method + " eigenvalues", result.axes().stream().mapToDouble(Ordination.Axis::eigenvalue));
        data.assertMatches(method + " explained", result.axes().stream().mapToDouble(Ordination.Axis::explained));
        double[] expected = data.numbers(method + " visits");
        int size = result.visits().size();
        double[] signs = Vectors.of(
                3,
                axis -> Math.signum(Vectors.dot(
                        Score.axes(result.visits()).get(axis),
                        Arrays.copyOfRange(expected, axis * size, (axis + 1) * size))));
        data.assertMatches(method + " visits", turned(result.visits(), signs));
        data.assertMatches(method + " taxa", turned(result.taxa(), signs));

        EnvironmentVector fit = EnvironmentVector.fit(result.visits(), variable, Vegan.PERMUTATIONS, computation)
                .orElseThrow();
        double[] envfit = data.numbers(method + " fit");
        assertThat(Vectors.of(3, axis -> fit.direction().get(axis) * signs[axis]))
                .containsExactly(Arrays.copyOf(envfit, 3), within(1e-6));
        assertThat(fit.rSquared()).isCloseTo(envfit[3], within(1e-6));
        assertThat(fit.pValue()).isCloseTo(envfit[4], within(Vegan.P_TOLERANCE));
    }

    private static DoubleStream turned(List<Score> scores, double[] signs) {
        return IntStream.range(0, signs.length)
                .boxed()
                .flatMapToDouble(axis -> scores.stream().mapToDouble(score -> score.on(axis) * signs[axis]));
    }

    @ParameterizedTest
    @EnumSource
    void pcaMatchesVegan(Vegan data) {
        assertMatches(data, "pca", Pca.of(data.matrix(), 3, computation), data.numbers("variable"));
    }

    @ParameterizedTest
    @EnumSource
    void caMatchesVegan(Vegan data) {
        assertMatches(data, "ca", Ca.of(data.matrix(), 3, computation), data.numbers("variable"));
    }

    @ParameterizedTest
    @EnumSource
    void pcoaItsHullsAndAVariableWithGapsMatchR(Vegan data) {
        Ordination result = Pcoa.of(data.matrix(), data.bray(), 3, computation);
        double[] variable = data.numbers("variable");
        Arrays.fill(variable, 0, 3, Double.NaN);
        assertMatches(data, "pcoa", result, variable);
        assertThat(Hull.around(result.visits(), data.groups(), 0, 1).get(0).corners())
                .extracting(Score::label)
                .containsExactlyInAnyOrderElementsOf(data.texts("hull"));
    }

    @Test
    void caFindsEveryPerfectAxisOfDisconnectedData() {
        Ordination result =
                Ca.of(Communities.of("1 2 0 0 0", "3 1 0 0 0", "0 0 1 4 0", "0 0 2 1 0", "0 0 0 0 7"), 2, computation);
        assertThat(result.axes().stream()
                        .mapToDouble(Ordination.Axis::eigenvalue)
                        .toArray())
                .containsExactly(new double[] {1, 1}, within(1e-9));
    }

    @Test
    void twoVisitsGiveOneAxis() {
        CommunityMatrix two = Communities.of("1 2 0", "3 0 5");
        assertThat(Pca.of(two, 3, computation).axes()).hasSize(1);
        assertThat(Ca.of(two, 3, computation).axes()).hasSize(1);
        assertThat(Pcoa.of(two, Communities.bray(two), 3, computation).axes()).hasSize(1);
    }

    @Test
    void refusesDataWithNothingToShow() {
        CommunityMatrix same = Communities.of("0.1 2", "0.1 2", "0.1 2");
        assertThatThrownBy(() -> Pca.of(same, 2, computation)).hasMessageContaining("no variation");
        assertThatThrownBy(() -> Pca.of(Communities.of("0", "0"), 2, computation))
                .hasMessageContaining("no variation");
        assertThatThrownBy(() -> Ca.of(Communities.of("1 2", "2 4"), 2, computation))
                .hasMessageContaining("no variation");
        assertThatThrownBy(() -> Pcoa.of(same, Communities.bray(same), 2, computation))
                .hasMessageContaining("no variation");
        assertThatThrownBy(() -> Ca.of(Communities.of("1 2", "0 0", "2 1"), 2, computation))
                .hasMessageContaining("no taxa, such as v1");
    }

    @Test
    void smallGroupsHaveSmallHullsAndAConstantHasNoVector() {
        List<Score> visits = Pca.of(Communities.of("1 2", "5 1", "2 7", "3 3", "3 3"), 2, computation)
                .visits();
        assertThat(Hull.around(visits, Communities.groups("x y y z z"), 0, 1))
                .extracting(hull -> hull.corners().size())
                .containsExactly(1, 2, 1);
        assertThat(EnvironmentVector.fit(visits, new double[] {4, 4, 4, 4, 4}, Vegan.PERMUTATIONS, computation))
                .isEmpty();
        assertThat(EnvironmentVector.fit(visits, Vectors.of(5, visit -> Double.NaN), Vegan.PERMUTATIONS, computation))
                .isEmpty();
    }
}
