package org.quadrat.demo.generator;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.quadrat.catalog.Table;

/** Fills ground cover, abiotic top cover and whole tussock cover. */
record SurfaceReading(PlotVisit visit, SeededRandom chance) {
    private static final String TUSSOCK_SEDGE = "Eriophorum vaginatum";
    /** A tussock's dead leaves make it wider than its live cover. */
    private static final double TUSSOCK_TO_LIVE = 1.1;

    private static final double PATCHINESS = 0.35;
    private static final double WATER_SHARE_PER_CM = 8;

    void record() {
        Map<String, Integer> ground = ground();
        ground.forEach((element, cover) ->
                visit.add(Table.GROUND_COVER).set("ground_element", element).set("cover_percent", cover));

        Map<String, Integer> abiotic = new TreeMap<>();
        ground.forEach(
                (element, cover) -> fromAbove(element).ifPresent(seen -> abiotic.merge(seen, cover, Integer::sum)));
        double gap = visit.stand().gap();
        abiotic.forEach((element, cover) -> visit.add(Table.ABIOTIC_TOP_COVER)
                .set("abiotic_element", element)
                .set("cover_percent", SeededRandom.tenths(cover * gap)));

        Double sedge = visit.stand().cover().get(TUSSOCK_SEDGE);
        if (sedge != null) {
            visit.add(Table.WHOLE_TUSSOCK_COVER)
                    .set("cover_type", "absolute canopy cover")
                    .set("cover_percent", Math.round(sedge * TUSSOCK_TO_LIVE));
        }
    }

    /** Rounding the running total, not each share, makes the shares add up to exactly 100. */
    private Map<String, Integer> ground() {
        Map<String, Double> shares = new TreeMap<>(visit.stand().community().ground());
        shares.replaceAll((element, usual) -> chance.around(usual, PATCHINESS));
        Integer depth = visit.stand().waterDepthCm();
        if (depth != null && depth > 0) {
            shares.put("water", depth * WATER_SHARE_PER_CM);
        }
        double total = shares.values().stream().reduce(0.0, Double::sum);
        Map<String, Integer> ground = new TreeMap<>();
        double running = 0;
        int given = 0;
        for (Map.Entry<String, Double> share : shares.entrySet()) {
            running += share.getValue();
            int reached = (int) Math.round(100 * running / total);
            ground.put(share.getKey(), reached - given);
            given = reached;
        }
        return ground;
    }

    private static Optional<String> fromAbove(String element) {
        return switch (element) {
            case "biotic", "animal litter" -> Optional.empty();
            case "mineral soil", "organic soil" -> Optional.of("soil");
            case "gravel", "cobble", "stone", "boulder" -> Optional.of("rock fragments");
            default -> Optional.of(element);
        };
    }
}
