package org.quadrat.taxonomy.edition;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TaxonCodesTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            Salix pulchra,                   salpul
            Sphagnum,                        sphagn
            Poa,                             poa
            Betula nana ssp. exilis,         betnansexi
            Aruncus dioicus var. acuminatus, arudiovacu
            Picea ×lutzii,                   piclut
            ×Dupoa,                          dupoa
            Hierochloë alpina,               hiealp
            Crustose Lichen,                 crulic
            """)
    void aCodeIsMadeOfTheStartsOfTheWords(String name, String code) {
        assertThat(TaxonCodes.stem(name)).isEqualTo(code);
    }
}
