package org.quadrat.ecology.cocktail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.ecology.Communities;
import org.quadrat.ecology.CommunityMatrix;
import org.quadrat.ecology.Computation;
import org.quadrat.ecology.UnsuitableDataException;

class CocktailTest {
    private final CommunityMatrix matrix = Communities.of("1 1 1 0 0", "1 1 0 30 0", "1 0 0 20 20", "0 0 0 0 60");

    private Cocktail.Outcome classify(String formula) {
        List<SpeciesGroup> groups = List.of(new SpeciesGroup("Fen", List.of("a", "b", "c", "missing")));
        return new Cocktail(Map.of("Willows", List.of("d", "e")), groups, List.of(new Cocktail.Unit("U", formula)))
                .classify(matrix, Computation.onCallingThread());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            groups:'Fen'; v0 v1
            !groups:'Fen'; v2 v3
            species:'d > 20'; v1
            species:'d >= 20'; v1 v2
            species:'d == 20' | species:"c"; v0 v2
            species:'Willows > 35'; v2 v3
            species:'e < 20' & species:'d <= 0.5'; v0
            species:'e > 50' | groups:'Fen' & species:'d'; v1 v3
            ( species:'e > 50' | groups:'Fen' ) & species:'d'; v1
            groups:'Fen' & species:'c' | groups:'Fen'; v0 v1
            """)
    void assignsTheVisitsThatSatisfyAFormula(String formula, String visits) {
        assertThat(classify(formula).byVisit())
                .filteredOn(visit -> visit.units().contains("U"))
                .extracting(Cocktail.Assignment::visit)
                .containsExactly(visits.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            groups:'Bog'; 'Bog', which is not defined
            (groups:'Fen'; closing parenthesis at character 14
            groups:'Fen' groups:'Fen'; & or | at character 14
            groups:'Fen' &; at character 15
            species:'d > much'; a number at character 1
            """)
    void saysWhereAFormulaGoesWrong(String formula, String message) {
        assertThatThrownBy(() -> classify(formula))
                .isInstanceOf(UnsuitableDataException.class)
                .hasMessageContaining(message);
    }

    @Test
    void deepNestingIsAnErrorAndNotACrash() {
        assertThatThrownBy(() -> classify("(".repeat(Formula.MAX_LENGTH))).isInstanceOf(UnsuitableDataException.class);
        assertThatThrownBy(() -> classify("(".repeat(100_000))).hasMessageContaining("longer than");
    }

    @Test
    void listsTheNamesThatTheSelectionLacks() {
        assertThat(classify("species:'typo' | species:'Willows'").absentTaxa()).containsExactly("missing", "typo");
    }

    @Test
    void growsAGroupFromTheMostFaithfulTaxa() {
        assertThat(SpeciesGroup.growFrom("b", matrix, 0.5, 5).taxa()).containsExactly("b", "a", "d");
        assertThat(SpeciesGroup.growFrom("b", matrix, 0.6, 5).taxa()).containsExactly("b");
    }
}
