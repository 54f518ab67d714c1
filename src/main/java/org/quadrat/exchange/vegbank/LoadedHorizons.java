package org.quadrat.exchange.vegbank;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.exchange.intake.Losses;
import org.quadrat.exchange.intake.SourceRow;
import org.quadrat.tabular.value.Numbers;
import org.quadrat.tabular.value.Parsed;

/** Translates a row of the soils table. */
final class LoadedHorizons {
    static final List<String> DESIGNATION_FIELDS = List.of(
            "horizon_primary_code",
            "horizon_suffix_1",
            "horizon_suffix_2",
            "horizon_secondary_code",
            "horizon_suffix_3",
            "horizon_suffix_4");

    private static final Pattern DESIGNATION =
            Pattern.compile("\\d*([A-Z])([a-z]?)([a-z]?)/?([A-Z]?)([a-z]?)([a-z]?)\\d*");
    private static final Pattern MUNSELL = Pattern.compile("(\\S+) +([\\d.]+) */ *(\\d*)");

    private LoadedHorizons() {}

    static Map<String, String> of(SourceRow row, int order, Losses losses) {
        Map<String, String> horizon = new HashMap<>(FieldsAsText.read(Table.SOIL_HORIZONS, row.peek("description")));
        if (horizon.containsKey("horizon_order")) {
            // Our own export, whose description spells these out.
            row.passOver("description", "horizon", "color");
        } else {
            horizon.clear();
            horizon.put("horizon_order", String.valueOf(order));
            parse(row, "horizon", DESIGNATION, DESIGNATION_FIELDS, horizon, losses);
            parse(row, "color", MUNSELL, List.of("matrix_hue_code", "matrix_value", "matrix_chroma"), horizon, losses);
            if (row.peek("horizon").matches(".*[\\d/].*") && horizon.containsKey(DESIGNATION_FIELDS.get(0))) {
                losses.name("Only the letters of these horizons were kept", row.peek("horizon"));
            }
        }
        horizon.put("depth_upper_cm", centimetres(row.take("depth_top")));
        horizon.put("depth_lower_cm", centimetres(row.take("depth_bottom")));
        horizon.put("clay_percent", row.take("clay"));
        horizon.put("total_coarse_fragment_percent", row.take("coarse"));
        return horizon;
    }

    private static void parse(
            SourceRow row,
            String column,
            Pattern form,
            List<String> fields,
            Map<String, String> horizon,
            Losses losses) {
        String written = row.take(column);
        Matcher parts = form.matcher(written);
        if (parts.matches()) {
            IntStream.range(0, fields.size()).forEach(index -> horizon.put(fields.get(index), parts.group(index + 1)));
        } else if (!written.isEmpty()) {
            losses.name("These values of a soil's " + column + " could not be read", written);
        }
    }

    /** What is no plain number keeps its unit, so that it is not taken for centimetres. */
    private static String centimetres(String metres) {
        if (Numbers.parse(metres, null) instanceof Parsed.Value<BigDecimal> depth) {
            return depth.value().compareTo(Field.SENTINEL) == 0
                    ? ""
                    : depth.value().movePointRight(2).toPlainString();
        }
        return metres.isEmpty() ? "" : metres + " m";
    }
}
