package org.quadrat.ecology.distance;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quadrat.ecology.Communities;
import org.quadrat.ecology.CommunityMatrix;
import org.quadrat.ecology.Vegan;

class DissimilarityTest {
    @ParameterizedTest
    @EnumSource
    void everyIndexAfterEveryTransformationMatchesVegan(Vegan data) {
        CommunityMatrix matrix = data.matrix();
        for (Transformation transformation : Transformation.values()) {
            for (Dissimilarity index : Dissimilarity.values()) {
                data.assertMatches(
                        transformation + " " + index,
                        index.between(transformation.apply(matrix), Communities.twoThreads()).stream());
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void brayCurtisRoundsExactlyAsVeganDoesSoThatTiesAgree(Vegan data) {
        assertThat(data.bray().stream().toArray()).isEqualTo(data.numbers("NONE BRAY"));
    }

    @ParameterizedTest
    @EnumSource
    void connectedGroupsMatchVegan(Vegan data) {
        double[] maxima = data.matrix().byVisit().maxima();
        CommunityMatrix dominants = data.matrix().map((visit, taxon, value) -> value == maxima[visit] ? value : 0);
        assertThat(ConnectedGroups.of(dominants).labelByVisit()).isEqualTo(data.texts("connected"));
    }

    @Test
    void theLargestConnectedGroupLeavesOutIslandsAndEmptyVisits() {
        assertThat(ConnectedGroups.largest(Communities.of("0 0 1", "1 0 0", "0 0 0", "0 1 0", "1 1 0"))
                        .visits())
                .containsExactly("v1", "v3", "v4");
    }

    @ParameterizedTest
    @EnumSource(names = {"BRAY", "JACCARD", "KULCZYNSKI", "CANBERRA", "HORN"})
    void emptyVisitsAreAlikeAndAsFarAsCanBeFromOthers(Dissimilarity index) {
        assertThat(index.between(Communities.of("0 0", "0 0", "1 2"), Communities.twoThreads())
                        .row(0))
                .containsExactly(0, 0, 1);
    }

    @ParameterizedTest
    @EnumSource
    void oneVisitHasNoPairs(Dissimilarity index) {
        assertThat(index.between(Communities.of("1 2"), Communities.twoThreads())
                        .row(0))
                .containsExactly(0);
    }
}
