package org.quadrat.submission.upload;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quadrat.refusal.Choices;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.submission.draft.Conventions;
import org.quadrat.tabular.Dialect;
import org.quadrat.tabular.value.DateOrder;
import org.quadrat.tabular.value.DecimalMark;

/** What a contributor says about how a file is written, from a form or from parameters. Empty text leaves a thing unsettled. */
public final class LayoutChoices {
    private LayoutChoices() {}

    public static @Nullable String encoding(String name) {
        try {
            return name.isEmpty() ? null : Charset.forName(name).name();
        } catch (IllegalArgumentException unknown) {
            throw new InvalidInput(
                    "“" + name + "” is no encoding. Try one of " + String.join(", ", Dialect.ENCODINGS) + ".");
        }
    }

    public static Conventions conventions(
            String decimalMark,
            String dateOrder,
            Map<String, String> units,
            String datum,
            String coverScale,
            String belowOne) {
        if (!belowOne.isEmpty() && !belowOne.matches("0|1|0?[.,]\\d{1,3}")) {
            throw new InvalidInput("The cover for <1 must be a number from 0 to 1, such as 0.5.");
        }
        return new Conventions(
                Choices.optional("decimal_mark", decimalMark, DecimalMark.class),
                Choices.optional("date_order", dateOrder, DateOrder.class),
                units,
                datum.isEmpty() ? null : datum,
                coverScale.isEmpty() ? null : coverScale,
                belowOne.isEmpty() ? null : new BigDecimal(belowOne.replace(',', '.')));
    }
}
