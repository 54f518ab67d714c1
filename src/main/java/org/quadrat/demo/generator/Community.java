package org.quadrat.demo.generator;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A plant community, with each taxon's usual percent cover where it grows best.
 *
 * @param gradesInto the community whose taxa stray in where both share a locality
 * @param canopyHeightM the usual height of its trees; 0 where they are only saplings
 * @param ground the usual shares of the ground elements
 */
record Community(
        String structuralClass,
        String gradesInto,
        double canopyHeightM,
        Habitat habitat,
        Map<String, Double> ground,
        Map<String, Double> throughout,
        Map<String, Double> drier,
        Map<String, Double> wetter) {

    /** Moisture terms and spans run from the community's dry end to its wet end. */
    record Habitat(
            String physiography,
            String geomorphology,
            String macrotopography,
            String microtopography,
            List<String> moisture,
            String drainage,
            List<String> disturbances,
            String soil,
            Span ph,
            Span conductivity,
            @Nullable Span waterDepthCm,
            Span microreliefCm) {}

    /** Expected cover at a wetness from 0 to 1. A taxon of one end fades out toward the other. */
    Map<String, Double> coverAt(double wetness) {
        Map<String, Double> cover = new TreeMap<>(throughout);
        drier.forEach((taxon, best) -> cover.put(taxon, best * (1 - wetness * wetness) * (1 - wetness / 2)));
        wetter.forEach((taxon, best) -> cover.put(taxon, best * wetness * (2 - wetness) * (1 + wetness) / 2));
        return cover;
    }
}
