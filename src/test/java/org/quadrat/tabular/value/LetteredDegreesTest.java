package org.quadrat.tabular.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LetteredDegreesTest {
    @ParameterizedTest
    @CsvSource({
        "-147d30m15s, -147.504166667",
        "-147D30M15S, -147.504166667",
        "147d 30m 15.0s W, -147.504166667",
        "W147d30m15s, -147.504166667",
        "147 deg 30 min 15 sec west, -147.504166667",
        "-147.5d, -147.5"
    })
    void lettersMarkThePartsOfALongitude(String written, BigDecimal degrees) {
        assertThat(Degrees.longitude(written, null)).isEqualTo(new Parsed.Value<>(degrees));
    }

    @ParameterizedTest
    @CsvSource({
        "33d30m15s, 33.504166667",
        "33d30m15sS, -33.504166667",
        "33d30m15S, -33.504166667",
        "S33d30m15s, -33.504166667",
        "33 30 15 s, -33.504166667",
        "33d30mS, -33.5"
    })
    void anSForSecondsIsNotTheSouth(String written, BigDecimal degrees) {
        assertThat(Degrees.latitude(written, null)).isEqualTo(new Parsed.Value<>(degrees));
    }
}
