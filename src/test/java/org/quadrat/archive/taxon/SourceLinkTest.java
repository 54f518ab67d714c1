package org.quadrat.archive.taxon;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceLinkTest {
    @Test
    void anAnchorGivesItsAddressAndLabel() {
        assertThat(SourceLink.in("<a target='_blank' href='http://example.org/?a=1&amp;b=2&region='>PAFC</a>"))
                .contains(new SourceLink("http://example.org/?a=1&b=2&region=", "PAFC"));
    }

    @Test
    void aBareAddressIsLabelledByItsHost() {
        assertThat(SourceLink.in(" https://example.org/salix "))
                .contains(new SourceLink("https://example.org/salix", "example.org"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "None",
                "",
                "javascript:alert(1)",
                "<a href='javascript:alert(1)//https://example.org'>x</a>",
                "<a href=\"//example.org\">x</a>",
                "<a data-href='https://example.org' href='data:text/html,x'>x</a>"
            })
    void anythingElseGivesNoLink(String written) {
        assertThat(SourceLink.in(written)).isEmpty();
    }
}
