package org.quadrat.tabular;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.BigRange;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.StringLength;
import org.quadrat.tabular.value.Dates;
import org.quadrat.tabular.value.DecimalMark;
import org.quadrat.tabular.value.Degrees;
import org.quadrat.tabular.value.Formulas;
import org.quadrat.tabular.value.Numbers;
import org.quadrat.tabular.value.Parsed;

class CellPropertiesTest {
    @Property(seed = "1")
    void guardingCanBeUndone(@ForAll @Chars({'\'', '=', '-', '@', ' ', '\t', 'a'}) @StringLength(max = 5) String text) {
        assertThat(Formulas.guard(text)).doesNotMatch("(?s) *[-=@\t].*");
        assertThat(Formulas.unguard(Formulas.guard(text))).isEqualTo(text);
    }

    @Property(seed = "1")
    void numbersKeepTheirDigits(@ForAll @BigRange(min = "-1e20", max = "1e20") @Scale(4) BigDecimal number) {
        String text = number.toPlainString();
        Parsed<BigDecimal> expected = new Parsed.Value<>(new BigDecimal(text));
        assertThat(Numbers.parse(text, null)).isEqualTo(expected);
        assertThat(Numbers.parse(text.replace('.', ','), DecimalMark.COMMA)).isEqualTo(expected);
    }

    @Property(seed = "1", tries = 3000)
    void anyTextIsAValueOrHasAReason(
            @ForAll @Chars({'0', '1', '9', '.', ',', '-', '/', ' ', 'e', '%', 'N', '°', ':'}) @StringLength(max = 12)
                    String text) {
        assertThat(List.of(Numbers.parse(text, null), Dates.parse(text, null), Degrees.latitude(text, null)))
                .doesNotContainNull();
    }
}
