package org.quadrat.exchange.vegbank;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quadrat.archive.selection.Parameters;
import org.quadrat.catalog.Table;
import org.quadrat.exchange.intake.Losses;
import org.quadrat.tabular.NamedRow;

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

    static Map<String, String> of(NamedRow row, int order, Losses losses) {
        Map<String, String> described = FieldsAsText.read(Table.SOIL_HORIZONS, row.get("description"));
        if (described.containsKey("horizon_order")) {
            return described;
        }
        Map<String, String> horizon = new HashMap<>(Map.of(
                "horizon_order", String.valueOf(order),
                "depth_upper_cm", centimetres(row.get("depth_top")),
                "depth_lower_cm", centimetres(row.get("depth_bottom")),
                "clay_percent", row.get("clay"),
                "total_coarse_fragment_percent", row.get("coarse")));
        parse(row, "horizon", DESIGNATION, DESIGNATION_FIELDS, horizon, losses);
        parse(row, "color", MUNSELL, List.of("matrix_hue_code", "matrix_value", "matrix_chroma"), horizon, losses);
        if (!row.get("description").isEmpty()) {
            losses.name("These narratives were not kept", "description of soils");
        }
        return horizon;
    }

    private static void parse(
            NamedRow row,
            String column,
            Pattern form,
            List<String> fields,
            Map<String, String> horizon,
            Losses losses) {
        Matcher parts = form.matcher(row.get(column));
        if (parts.matches()) {
            IntStream.range(0, fields.size()).forEach(index -> horizon.put(fields.get(index), parts.group(index + 1)));
        } else if (!row.get(column).isEmpty()) {
            losses.name("These values of a soil's " + column + " could not be read", row.get(column));
        }
    }

    private static String centimetres(String metres) {
        return Parameters.number(metres)
                .map(depth -> depth.movePointRight(2).toPlainString())
                .orElse(metres);
    }
}
