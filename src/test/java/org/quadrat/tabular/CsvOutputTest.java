package org.quadrat.tabular;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.quadrat.tabular.output.CsvOutput;

class CsvOutputTest {
    private static String written(boolean mark, Object... values) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (CsvOutput csv = new CsvOutput(bytes, mark)) {
            csv.row(Arrays.asList(values));
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }

    @Test
    void writesEachTypePlainly() {
        assertThat(written(false, "007", null, true, LocalDate.of(2019, 7, 4), new BigDecimal("1E+3"), 1e-7, "a,\"ë\""))
                .isEqualTo("007,,TRUE,2019-07-04,1000,0.0000001,\"a,\"\"ë\"\"\"\r\n");
    }

    @Test
    void guardsTextButNeverNumbers() {
        assertThat(written(false, "=1+1", "-5", -5, new BigDecimal("-999"))).isEqualTo("'=1+1,'-5,-5,-999\r\n");
    }

    @Test
    void beginsWithAByteOrderMarkOnRequest() {
        assertThat(written(true, "a")).isEqualTo("\uFEFFa\r\n");
    }
}
