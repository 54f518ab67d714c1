package org.quadrat.ecology.diversity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quadrat.ecology.Communities;
import org.quadrat.ecology.CommunityMatrix;
import org.quadrat.ecology.Vegan;

class DiversityTest {
    private static TaxonomicDistance distance(Vegan data) {
        List<String> taxa = data.matrix().taxa();
        List<String> lineages = data.texts("lineages");
        return new TaxonomicDistance(IntStream.range(0, taxa.size())
                .boxed()
                .collect(Collectors.toMap(
                        taxa::get, taxon -> List.of(lineages.get(taxon).split("\\|", -1)))));
    }

    private static DoubleStream values(DiversityIndices of) {
        return DoubleStream.of(
                of.richness(),
                of.shannon(),
                of.simpson(),
                of.inverseSimpson(),
                of.bergerParker(),
                of.evennessJ(),
                of.evennessE(),
                of.rao());
    }

    @ParameterizedTest
    @EnumSource
    void indicesMatchVegan(Vegan data) {
        Diversity diversity = Diversity.of(data.matrix(), distance(data));
        data.assertMatches("diversity", diversity.byVisit().stream().flatMapToDouble(DiversityTest::values));
        data.assertMatches("diversity-mean", values(diversity.mean()));
        data.assertMatches("diversity-pooled", values(diversity.pooled()));
    }

    @ParameterizedTest
    @EnumSource
    void profilesRanksAndSharesMatchR(Vegan data) {
        CommunityMatrix matrix = data.matrix();
        Renyi renyi = Renyi.of(matrix);
        data.assertMatches(
                "renyi", renyi.byVisit().stream().flatMap(List::stream).mapToDouble(value -> value));
        data.assertMatches("renyi-pooled", renyi.pooled().stream().mapToDouble(value -> value));
        data.assertMatches("rank-abundance", RankAbundance.of(matrix).stream().mapToDouble(RankAbundance::abundance));
        List<String> lineages = data.texts("lineages");
        Map<String, Double> byFamily = CoverShares.of(
                matrix, taxon -> lineages.get(matrix.taxa().indexOf(taxon)).split("\\|")[1]);
        data.assertMatches(
                "shares", byFamily.values().stream().mapToDouble(share -> share).sorted());
    }

    @ParameterizedTest
    @EnumSource
    void exactCurveAndPoolsMatchVegan(Vegan data) {
        data.assertMatches(
                "exact",
                ExactAccumulation.of(data.matrix(), Communities.twoThreads()).stream()
                        .flatMapToDouble(point -> DoubleStream.of(point.richness(), point.deviation())));
        data.assertMatches("pool", values(SpeciesPool.of(data.matrix(), Communities.twoThreads())));
        data.assertMatches(
                "pool-of-one", values(SpeciesPool.of(data.matrix().select(new int[] {0}), Communities.twoThreads())));
    }

    private static DoubleStream values(SpeciesPool pool) {
        return DoubleStream.of(
                pool.observed(),
                pool.chao().richness(),
                pool.chao().standardError(),
                pool.firstJackknife().richness(),
                pool.firstJackknife().standardError(),
                pool.secondJackknife(),
                pool.bootstrap().richness(),
                pool.bootstrap().standardError());
    }

    @ParameterizedTest
    @EnumSource
    void randomCurveAgreesWithVeganWithinSamplingError(Vegan data) {
        double[] exact = data.numbers("exact");
        double[] spread = data.numbers("random-sd");
        for (AccumulationPoint point :
                RandomAccumulation.of(data.matrix(), Vegan.PERMUTATIONS, Communities.twoThreads())) {
            int step = point.visits() - 1;
            assertThat(point.richness()).isCloseTo(exact[2 * step], within(spread[step] / 8 + 1e-9));
            assertThat(point.deviation()).isCloseTo(spread[step], within(spread[step] / 4 + 1e-9));
        }
    }

    @Test
    void anEmptyVisitHasNoEvennessAndDoesNotSpoilTheMean() {
        TaxonomicDistance distance = new TaxonomicDistance(Map.of("a", List.of(), "b", List.of()));
        Diversity diversity = Diversity.of(Communities.of("0 0", "3 0", "2 2"), distance);
        assertThat(diversity.byVisit().get(0).richness()).isZero();
        assertThat(diversity.byVisit().get(0).simpson()).isNaN();
        assertThat(diversity.byVisit().get(1).evennessJ()).isNaN();
        assertThat(diversity.byVisit().get(2).reciprocalBergerParker()).isCloseTo(2, within(1e-12));
        assertThat(diversity.mean().richness()).isEqualTo(1);
        assertThat(diversity.mean().evennessJ()).isCloseTo(1, within(1e-12));
    }

    @Test
    void bareVisitsAccumulateNothing() {
        CommunityMatrix bare = Communities.of("0", "0");
        assertThat(ExactAccumulation.of(bare, Communities.twoThreads()))
                .extracting(AccumulationPoint::richness)
                .containsExactly(0.0, 0.0);
        assertThat(values(SpeciesPool.of(bare, Communities.twoThreads()))).containsOnly(0.0);
        assertThatThrownBy(() -> ExactAccumulation.of(Communities.of(), Communities.twoThreads()))
                .hasMessageContaining("at least 1 visit");
    }
}
