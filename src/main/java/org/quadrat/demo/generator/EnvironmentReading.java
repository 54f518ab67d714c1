package org.quadrat.demo.generator;

import java.util.List;
import java.util.Optional;
import org.quadrat.catalog.Table;

/** Fills the environment and soil metrics tables from the plot's place on its community's gradient. */
record EnvironmentReading(PlotVisit visit, SeededRandom chance) {
    private static final List<Integer> PROBE_DEPTHS_CM = List.of(10, 30);
    private static final double PH_NOISE = 0.2;
    private static final double PH_RISE_PER_CM = 0.012;
    private static final double COOLING_PER_CM = 0.035;

    void record() {
        Stand stand = visit.stand();
        Community.Habitat habitat = stand.community().habitat();
        SoilPit pit = stand.pit();
        DemoSheets.Line line = visit.add(Table.ENVIRONMENT)
                .set("physiography", habitat.physiography())
                .set("geomorphology", habitat.geomorphology())
                .set("macrotopography", habitat.macrotopography())
                .set("microtopography", habitat.microtopography())
                .set("moisture_regime", habitat.moisture().get((int)
                        (stand.wetness() * habitat.moisture().size())))
                .set("drainage", habitat.drainage())
                .set("disturbance", stand.disturbance())
                .set("depth_water_cm", stand.waterDepthCm())
                .set("surface_water", stand.hasSurfaceWater())
                .set("depth_moss_duff_cm", pit.duffCm())
                .set("microrelief_cm", habitat.microreliefCm().draw(chance));
        pit.restrictiveLayer()
                .ifPresent(layer -> line.set("depth_restrictive_layer_cm", layer.upperCm())
                        .set("restrictive_type", layer.horizon().restriction().orElseThrow()));
        if (stand.disturbance().equals("fire")) {
            line.set("disturbance_severity", "high").set("disturbance_time_y", stand.yearsSinceDisturbance());
        } else if (!stand.disturbance().equals("none")) {
            line.set("disturbance_severity", chance.oneOf(List.of("low", "low", "moderate")));
        }
        if (visit.protocol().includes(Protocol.Part.SOIL_PIT)) {
            line.set("soil_class", pit.soil().soilClass())
                    .set("cryoturbation", pit.soil().cryoturbated())
                    .set("dominant_texture_40_cm", pit.dominantTexture().orElse(null))
                    .set(
                            "depth_15_percent_coarse_fragments_cm",
                            pit.stonyDepthCm().orElse(null));
        }
        probe(habitat);
    }

    /** Readings stop at rock or frozen ground, and cool toward it. */
    private void probe(Community.Habitat habitat) {
        Stand stand = visit.stand();
        Optional<SoilPit.Layer> floor = stand.pit().restrictiveLayer();
        double ph = habitat.ph().at(stand.wetness()) + chance.between(-PH_NOISE, PH_NOISE);
        double surfaceDegC = floor.isPresent() ? chance.between(5, 10) : chance.between(10, 15);
        if (stand.hasSurfaceWater()) {
            measure(true, 0, ph, surfaceDegC);
        }
        for (int depth : PROBE_DEPTHS_CM) {
            if (floor.map(layer -> depth < layer.upperCm()).orElse(true)) {
                double cooling = floor.isPresent() ? 2 * COOLING_PER_CM : COOLING_PER_CM / 2;
                measure(false, depth, ph + depth * PH_RISE_PER_CM, surfaceDegC * StrictMath.exp(-cooling * depth));
            }
        }
    }

    private void measure(boolean inWater, int depthCm, double ph, double degC) {
        double conductivity = visit.stand()
                .community()
                .habitat()
                .conductivity()
                .at(visit.stand().wetness());
        visit.add(Table.SOIL_METRICS)
                .set("water_measurement", inWater)
                .set("measure_depth_cm", depthCm)
                .set("ph", SeededRandom.tenths(ph))
                .set("conductivity_mus", Math.round(chance.around(conductivity, 0.2)))
                .set("temperature_deg_c", SeededRandom.tenths(degC));
    }
}
