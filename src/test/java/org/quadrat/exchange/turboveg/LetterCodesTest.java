package org.quadrat.exchange.turboveg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class LetterCodesTest {
    @Test
    void namesThatBeginAlikeGetCodesOfTheirOwn() {
        assertThat(LetterCodes.of(List.of(
                        "Salix arctica",
                        "Salix arctolitoralis",
                        "Salix arctophila",
                        "Salix ×argusii",
                        "Poa sp.",
                        "Isoëtes",
                        "苔")))
                .containsExactly("SALIARC", "SALIAR2", "SALIAR3", "SALIARG", "POASP", "ISOETES", "TAXON");
    }

    @Test
    void anyNumberOfThemFits() {
        assertThat(LetterCodes.of(Collections.nCopies(2_000, "Carex aquatilis")))
                .doesNotHaveDuplicates()
                .allMatch(code -> code.length() == LetterCodes.WIDTH);
    }
}
