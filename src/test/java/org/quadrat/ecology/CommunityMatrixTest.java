package org.quadrat.ecology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommunityMatrixTest {
    private final CommunityMatrix matrix = CommunityMatrix.builder()
            .add("z", "Salix", 5)
            .add("a", "Carex", 1)
            .visit("bare")
            .add("z", "Betula", 2)
            .add("z", "Salix", 0.5)
            .add("a", "Poa", 0)
            .build();

    @Test
    void keepsVisitOrderSortsTaxaAndSumsRepeats() {
        assertThat(matrix.visits()).containsExactly("z", "a", "bare");
        assertThat(matrix.taxa()).containsExactly("Betula", "Carex", "Salix");
        assertThat(matrix.byVisit().dense(0)).containsExactly(2, 0, 5.5);
        assertThat(matrix.byTaxon().dense(1)).containsExactly(0, 1, 0);
        assertThat(matrix.fill()).isEqualTo(3.0 / 9);
    }

    @Test
    void selectingDropsTheTaxaLeftWithoutAPresence() {
        CommunityMatrix selected = matrix.select(new int[] {2, 0});
        assertThat(selected.visits()).containsExactly("bare", "z");
        assertThat(selected.taxa()).containsExactly("Betula", "Salix");
        assertThat(selected.value(1, 1)).isEqualTo(5.5);
    }

    @Test
    void findsAndLeavesOutEmptyVisits() {
        assertThat(matrix.emptyVisits()).containsExactly("bare");
        assertThat(matrix.withoutEmptyVisits().visits()).containsExactly("z", "a");
        assertThat(CommunityMatrix.builder().build().fill()).isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-999, Double.NaN, Double.POSITIVE_INFINITY})
    void refusesAValueThatIsNoCover(double value) {
        assertThatThrownBy(() -> CommunityMatrix.builder().add("z", "Salix", value))
                .hasMessageContaining("Salix in z");
    }
}
