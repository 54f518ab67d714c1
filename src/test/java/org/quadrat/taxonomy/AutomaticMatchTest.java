package org.quadrat.taxonomy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AutomaticMatchTest {
    private static final Checklist CHECKLIST = SmallChecklist.checklist();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Salix\u00A0pulchra                      | Salix pulchra
            SALIX PULCHRA CHAM.                     | Salix pulchra
            Salix pulchra Cham., 1831               | Salix pulchra
            Salix_pulchra                           | Salix pulchra
            SALPUL                                  | Salix pulchra
            Picea glauca (Moench) Voss              | Picea glauca
            Picea X lutzii Little                   | Picea ×lutzii
            Picea lutzii                            | Picea ×lutzii
            Betula nana L. subsp. exilis (Sukaczev.) Hultén | Betula nana ssp. exilis
            Betula nana Exilis                      | Betula nana ssp. exilis
            Betula neoalaskana x glandulosa         | Betula neoalaskana × glandulosa
            Carex L.                                | Carex
            Cladina arbuscula                       | Cladina arbuscula
            """)
    void foldsWhatDoesNotChangeTheName(String written, String name) {
        assertThat(CHECKLIST.automaticMatch(written)).map(Taxon::name).contains(name);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "Salix planifolia",
                "salpla",
                "salpul0",
                "salarc",
                "Picea glauca (Moench) Hook. f.",
                "Salix pulchra?",
                "Salix (pulchra)",
                "Salix pulchra s.l.",
                "Salix pulchra auct. non Cham.",
                "Salix pulchra Hybrid",
                "Salix pulchra x",
                "Salix x pulchra",
                "Salix pulchra 2",
                "Salix pulchra (dead)",
                "Salix pulchra Dead",
                "Salix pulchra & Salix polaris",
                "Salix pulchra, polaris",
                "Salix Pulcra",
                "Betula nana Exillis",
                "Betula nana Exil.",
                "Betula nana ssp.",
                "Betula nana var. exilis",
                "Betula neoalaskana glandulosa",
                "Carex A",
                "Carex B.",
                "Sphagnum Little",
                "Sphagn"
            })
    void leavesAllElseToAReviewer(String written) {
        assertThat(CHECKLIST.automaticMatch(written)).isEmpty();
    }

    @Test
    void everyRealNameMatchesItsOwnTaxonOrNothingHoweverItIsDressed() {
        Checklist real = RealChecklist.checklist();
        List<String> wrong = new ArrayList<>();
        for (Taxon taxon : real.taxa()) {
            assertThat(real.automaticMatch(taxon.name()).isPresent()).isEqualTo(!taxon.isMisapplied());
            String withAuthor = taxon.name() + " " + taxon.authorship();
            for (String written : List.of(withAuthor, withAuthor.toUpperCase(Locale.ROOT), taxon.code())) {
                real.automaticMatch(written)
                        .filter(it -> taxon.isMisapplied() || !it.acceptedCode().equals(taxon.acceptedCode()))
                        .ifPresent(it -> wrong.add(written + " as " + it.name()));
            }
        }
        assertThat(wrong).isEmpty();
    }
}
