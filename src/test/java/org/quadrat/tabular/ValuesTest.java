package org.quadrat.tabular;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.tabular.value.Booleans;
import org.quadrat.tabular.value.Cells;
import org.quadrat.tabular.value.DateOrder;
import org.quadrat.tabular.value.Dates;
import org.quadrat.tabular.value.DecimalMark;
import org.quadrat.tabular.value.Degrees;
import org.quadrat.tabular.value.Numbers;
import org.quadrat.tabular.value.Parsed;

class ValuesTest {
    private static String shown(Parsed<?> parsed) {
        if (parsed instanceof Parsed.Value<?> value) {
            return value.value().toString();
        }
        return parsed instanceof Parsed.Ambiguous ? "ambiguous" : "invalid";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            12,5        |       | 12.5
            12.50       |       | 12.50
            1,250.5     |       | 1250.5
            1.250,5     |       | 1250.5
            1 250,5     |       | 1250.5
            1'250.5     |       | 1250.5
            1,250,000   |       | 1250000
            12.5%       |       | 12.5
            12,5 %      |       | 12.5
            -999.0      |       | -999.0
            −3.5        |       | -3.5
            +.5         |       | 0.5
            5.          |       | 5
            1E5         |       | 100000
            2.5e-03     |       | 0.0025
            0,250       |       | 0.250
            1.250       |       | 1.250
            1,250       |       | ambiguous
            1,250       | POINT | 1250
            1,250       | COMMA | 1.250
            1.250       | COMMA | 1250
            12.5        | COMMA | 12.5
            1e999999999 |       | invalid
            1,25,0      |       | invalid
            12 5        |       | invalid
            5-10        |       | invalid
            <1          |       | invalid
            -           |       | invalid
            .           |       | invalid
            NaN         |       | invalid
            ``          |       | invalid
            """)
    void readsTheNumberMeant(String text, DecimalMark mark, String expected) {
        assertThat(shown(Numbers.parse(text, mark))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2019-07-04                 |             | 2019-07-04
            2019/7/4                   | DAY_FIRST   | 2019-07-04
            20190704                   |             | 2019-07-04
            4-Jul-2019                 |             | 2019-07-04
            04JUL2019                  |             | 2019-07-04
            July 4, 2019               |             | 2019-07-04
            Thursday, 4th of July 2019 |             | 2019-07-04
            Sept. 4, 2019              |             | 2019-09-04
            7/14/2019                  |             | 2019-07-14
            14.7.2019                  |             | 2019-07-14
            7/7/2019                   |             | 2019-07-07
            2019-07-04T23:30:00-08:00  |             | 2019-07-04
            2019-07-04 00:00:00.000Z   |             | 2019-07-04
            7/14/2019 11:30 PM         |             | 2019-07-14
            03/04/2019                 |             | ambiguous
            03/04/2019                 | MONTH_FIRST | 2019-03-04
            03/04/2019                 | DAY_FIRST   | 2019-04-03
            7/14/19                    | MONTH_FIRST | ambiguous
            7/14/2019                  | DAY_FIRST   | invalid
            2019-02-29                 |             | invalid
            2019-07                    |             | invalid
            43650                      |             | invalid
            May June 2019              |             | invalid
            """)
    void readsTheDateMeant(String text, DateOrder order, String expected) {
        assertThat(shown(Dates.parse(text, order))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "27-Aug,true",
        "Mar-01,true",
        "2019-08-27,true",
        "8/27/2019,true",
        "007,false",
        "20190704,false",
        "KISKA-1,false",
        "12-34,false",
        "27-Aug-N,false"
    })
    void seesWhenASpreadsheetRewroteACode(String code, boolean rewritten) {
        assertThat(Dates.looksRewritten(code)).isEqualTo(rewritten);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            64°51'43.0"N    | 64.861944444  | invalid
            64° 51′ 43″ S   | -64.861944444 | invalid
            147 51.187 W    | invalid       | -147.853116667
            W147:30:00      | invalid       | -147.5
            -0 30           | -0.5          | -0.5
            64,123          | 64.123        | 64.123
            −149.9°         | -149.9        | -149.9
            173.2 E         | invalid       | 173.2
            -173.2 E        | invalid       | ambiguous
            7 190 123,5     | 7190123.5     | 7190123.5
            64 61 N         | invalid       | invalid
            64.5 30 N       | invalid       | invalid
            """)
    void readsDegreesInAnyNotation(String text, String latitude, String longitude) {
        assertThat(shown(Degrees.latitude(text, null))).isEqualTo(latitude);
        assertThat(shown(Degrees.longitude(text, null))).isEqualTo(longitude);
    }

    @ParameterizedTest
    @CsvSource({"Yes,true", "t,true", "1,true", "TRUE,true", "n,false", "0,false", "FALSE,false", "2,invalid"})
    void readsTheBooleanMeant(String text, String expected) {
        assertThat(shown(Booleans.parse(text))).isEqualTo(expected);
    }

    @Test
    void trimsEveryKindOfSpace() {
        assertThat(Cells.trim("\uFEFF\u00A0\tSalix pulchra\u202F\u200B\u3000")).isEqualTo("Salix pulchra");
    }
}
