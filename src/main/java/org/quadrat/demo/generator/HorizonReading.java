package org.quadrat.demo.generator;

import java.util.List;
import org.quadrat.catalog.Table;

/** Fills the soil horizons table. */
record HorizonReading(PlotVisit visit) {
    private static final double GRAVEL_SHARE = 0.75;

    void record() {
        List<SoilPit.Layer> layers = visit.stand().pit().layers();
        for (int order = 1; order <= layers.size(); order++) {
            SoilPit.Layer layer = layers.get(order - 1);
            Soil.Horizon horizon = layer.horizon();
            DemoSheets.Line line = visit.add(Table.SOIL_HORIZONS)
                    .set("horizon_order", order)
                    .set("thickness_cm", layer.lowerCm() - layer.upperCm())
                    .set("depth_upper_cm", layer.upperCm())
                    .set("depth_lower_cm", layer.lowerCm())
                    .set("depth_extend", order == layers.size());
            designate(line, horizon.primary(), List.of("horizon_primary_code", "horizon_suffix_1", "horizon_suffix_2"));
            designate(
                    line,
                    horizon.secondary(),
                    List.of("horizon_secondary_code", "horizon_suffix_3", "horizon_suffix_4"));
            colour(line, "matrix", horizon.colour(), layer.paler());
            Soil.Colour redox = horizon.redox();
            if (redox != null) {
                colour(line.set("nonmatrix_feature", "redox concentration"), "nonmatrix", redox, false);
            }
            Soil.Mineral mineral = horizon.mineral();
            if (mineral != null) {
                long gravel = Math.round(layer.fragments() * GRAVEL_SHARE);
                line.set("texture", mineral.texture())
                        .set("clay_percent", mineral.clay())
                        .set("structure", mineral.structure())
                        .set("total_coarse_fragment_percent", layer.fragments())
                        .set("gravel_percent", gravel)
                        .set("cobble_percent", layer.fragments() - gravel)
                        .set("stone_percent", 0)
                        .set("boulder_percent", 0);
            }
        }
    }

    private static void designate(DemoSheets.Line line, List<String> symbols, List<String> fields) {
        for (int index = 0; index < symbols.size(); index++) {
            line.set(fields.get(index), symbols.get(index));
        }
    }

    /** A paler colour is the next chip up on the same page of the Munsell book. */
    private static void colour(DemoSheets.Line line, String part, Soil.Colour colour, boolean paler) {
        line.set(part + "_hue_code", colour.hue())
                .set(part + "_value", paler ? Math.floor(colour.value()) + 1 : colour.value())
                .set(part + "_chroma", colour.chroma());
    }
}
