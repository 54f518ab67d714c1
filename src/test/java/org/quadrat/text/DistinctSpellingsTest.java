package org.quadrat.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DistinctSpellingsTest {
    @Test
    void onlyWhatWouldCollideIsMarkedAndAllOfItFits() {
        List<String> texts =
                List.of("Nuk1", "Ñuk1", "Ærø", "東1", "西1", "Carex aquatilis var. dives", "Carex aquatilis var. stans");
        DistinctSpellings spellings = new DistinctSpellings(texts, Ascii::of, 20);

        assertThat(texts.stream().map(spellings::of))
                .doesNotHaveDuplicates()
                .allMatch(written -> written.matches("[ -~]{1,20}"))
                .startsWith("Nuk1", "Nuk1~" + Digests.fingerprint("Ñuk1"), "AEro");
    }
}
