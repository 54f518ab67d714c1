package org.quadrat.archive.soil;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MunsellTest {
    /** Expected colours are the renotation's, as munsell.js 1.1.6 gives them. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            10YR,  3,   2, 544535
            10YR,  5,   6, 9b7237
            10YR,  8,   1, cfc7bc
            7.5YR, 2.5, 2, 4a382c
            7.5YR, 4,   6, 845628
            2.5Y,  4,   2, 6b5f49
            5Y,    6,   3, 9f936d
            2.5YR, 4,   8, 964b26
            10R,   3,   4, 683c33
            5GY,   5,   1, 787b6f
            5G,    4,   2, 50655a
            10BG,  6,   1, 899696
            5PB,   7,   1, aaaeb3
            5P,    5,   6, 8a7099
            N,     4,  -1, 606060
            N,     2.5,  , 3c3c3c
            N,     8,   0, c8c8c8
            """)
    void coloursLieCloseToTheRenotation(String hue, BigDecimal value, BigDecimal chroma, String expected) {
        byte[] drawn = HexFormat.of().parseHex(hex(hue, value, chroma).substring(1));
        byte[] wanted = HexFormat.of().parseHex(expected);

        for (int channel = 0; channel < 3; channel++) {
            assertThat(Math.abs((drawn[channel] & 255) - (wanted[channel] & 255)))
                    .isLessThanOrEqualTo(6);
        }
    }

    @Test
    void everyStorableColourIsDrawnAndNoChromaIsGrey() {
        for (String hue : List.of("5R", "10YR", "2.5Y", "10GY", "5B", "10RP", "N")) {
            for (int value = 0; value <= 10; value++) {
                for (int chroma = -1; chroma <= 50; chroma++) {
                    assertThat(hex(hue, BigDecimal.valueOf(value), BigDecimal.valueOf(chroma)))
                            .matches(chroma <= 0 || hue.equals("N") ? "#(..)\\1\\1" : "#[0-9a-f]{6}");
                }
            }
        }
        assertThat(hex("N", BigDecimal.ZERO, null)).isEqualTo("#000000");
        assertThat(hex("N", BigDecimal.TEN, null)).isEqualTo("#ffffff");
    }

    @Test
    void halfANotationGivesNoColour() {
        assertThat(Munsell.of("10YR", BigDecimal.ONE, null)).isEmpty();
        assertThat(Munsell.of("10YR", null, BigDecimal.ONE)).isEmpty();
        assertThat(Munsell.of("", BigDecimal.ONE, BigDecimal.ONE)).isEmpty();
        assertThat(Munsell.of("GLEY1", BigDecimal.ONE, BigDecimal.ONE)).isEmpty();
    }

    private static String hex(String hue, BigDecimal value, BigDecimal chroma) {
        return Munsell.of(hue, value, chroma).orElseThrow().hex();
    }
}
