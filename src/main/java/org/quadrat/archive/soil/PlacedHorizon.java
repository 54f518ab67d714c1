package org.quadrat.archive.soil;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A horizon with its place in the pit, in centimetres below the surface. */
record PlacedHorizon(Horizon horizon, double upper, double lower) {
    /** Drawn for a horizon whose bottom the pit did not reach. */
    private static final double OPEN_ENDED_CM = 10;

    /**
     * Places each horizon by its own depths, and failing those by its thickness and its neighbours. One that cannot be
     * placed is left out.
     */
    static List<PlacedHorizon> stack(List<Horizon> horizons) {
        List<PlacedHorizon> layers = new ArrayList<>();
        double reached = 0;
        for (int index = 0; index < horizons.size(); index++) {
            Horizon horizon = horizons.get(index);
            double thickness = measured(horizon, "thickness_cm");
            double bottom = measured(horizon, "depth_lower_cm");
            double upper = firstKnown(measured(horizon, "depth_upper_cm"), bottom - thickness, reached);
            double below = index + 1 < horizons.size()
                    ? measured(horizons.get(index + 1), "depth_upper_cm")
                    : horizon.goesDeeper() ? upper + OPEN_ENDED_CM : Double.NaN;
            reached = firstKnown(bottom, upper + thickness, below);
            if (reached >= upper) {
                layers.add(new PlacedHorizon(horizon, upper, reached));
            }
        }
        return layers;
    }

    private static double measured(Horizon horizon, String field) {
        BigDecimal number = horizon.facts().number(field);
        return number == null ? Double.NaN : number.doubleValue();
    }

    private static double firstKnown(double... candidates) {
        return Arrays.stream(candidates).filter(Double::isFinite).findFirst().orElse(Double.NaN);
    }
}
