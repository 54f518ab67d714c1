package org.quadrat.tabular.excel;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellFormatsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            43647       | mmm-yy                | Jul-2019
            43650       | mmm-yy                | 2019-07-04
            43466       | yyyy                  | 2019
            43650       | d-mmm                 | 4-Jul
            43650       | m/d                   | 4-Jul
            43647       | [$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy | 2019-07-01
            43650.75    | h:mm                  | 2019-07-04 18:00
            0.75        | h:mm                  | 18:00
            2.702581018518519 | [h]:mm:ss       | 64:51:43
            64.86194    | 0.0                   | 64.86194
            5.1         | 0.000                 | 5.1
            0.4         | 0                     | 0.4
            1250        | #,##0                 | 1250
            0           | 0;-0;;@               | 0
            -4.5        | 0.0_);[Red]\\(0.0\\) | -4.5
            0           | _(* #,##0.00_);_(* \\(#,##0.00\\);_(* "-"??_);_(@_) | 0
            0.5         | # ?/?                 | 0.5
            0.5         | [<1]"<1";0            | 0.5
            0.125       | 0%                    | 12.5%
            5           | 0"%"                  | 5%
            1.5         | 0.0" m"               | 1.5 m
            15          | General\\ "cm"       | 15 cm
            147.85      | 0.00"°W"              | 147.85°W
            7           | 000                   | 007
            1234        | 000                   | 1234
            7           | "P"000                | P007
            1207        | 00\\-000             | 01-207
            100000      | 0.00E+00              | 1E+05
            1234567890123456789 | General       | 1.23456789012346E+18
            7           | @                     | 7
            """)
    void aFormatAddsNoPrecisionAndHidesNoMeaning(double stored, String format, String read) {
        assertThat(formats(format).text(stored, 0)).isEqualTo(read);
    }

    @Test
    void aDateStoredAsTextFollowsItsFormatToo() {
        assertThat(formats("mmm-yy").dateText("2019-07-01T00:00:00Z", 0)).isEqualTo("Jul-2019");
        assertThat(formats("yyyy-mm-dd").dateText("2019-07-01", 0)).isEqualTo("2019-07-01");
    }

    private static CellFormats formats(String pattern) {
        CellFormats formats = new CellFormats();
        formats.addFormat(200, pattern);
        formats.addStyle(200);
        return formats;
    }
}
