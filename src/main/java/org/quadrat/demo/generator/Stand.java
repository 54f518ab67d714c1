package org.quadrat.demo.generator;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What truly grows at a plot, before a crew's method and scope blur it.
 *
 * @param wetness the plot's place in its community, from 0 (driest) to 1
 * @param waterDepthCm null where the water table is out of reach
 */
record Stand(
        Community community,
        double wetness,
        Map<String, Double> cover,
        @Nullable Integer waterDepthCm,
        String disturbance,
        int yearsSinceDisturbance,
        SoilPit pit) {
    private static final double MOST_FROM_NEIGHBOUR = 0.3;
    private static final Span YEARS_SINCE_DISTURBANCE = new Span(3, 8);
    private static final double MOST_COVER = 90;
    private static final double PATCHINESS = 0.45;
    private static final double YEARLY_NOISE = 0.15;
    private static final double YEARLY_SHRUB_GROWTH = 1.04;

    static Stand grow(String name, Locality locality, SeededRandom chance) {
        Community community = Descriptions.community(name);
        double wetness = chance.between(0, 1);
        Map<String, Double> expected = community.coverAt(wetness);
        if (locality.communities().contains(community.gradesInto())) {
            double share = MOST_FROM_NEIGHBOUR * chance.between(0, 1) * chance.between(0, 1);
            expected.replaceAll((taxon, usual) -> usual * (1 - share));
            Descriptions.community(community.gradesInto())
                    .coverAt(wetness)
                    .forEach((taxon, usual) -> expected.merge(taxon, usual * share, Double::sum));
        }
        Map<String, Double> cover = new TreeMap<>();
        expected.forEach((taxon, usual) -> {
            if (chance.happens(constancy(usual))) {
                cover.put(taxon, Math.min(MOST_COVER, chance.around(usual, PATCHINESS)));
            }
        });
        Community.Habitat habitat = community.habitat();
        Span water = habitat.waterDepthCm();
        return new Stand(
                community,
                wetness,
                cover,
                water == null ? null : (int) Math.round(water.at(wetness)),
                chance.oneOf(habitat.disturbances()),
                YEARS_SINCE_DISTURBANCE.draw(chance),
                SoilPit.dig(Descriptions.soil(habitat.soil()), chance));
    }

    Stand after(int years, Flora flora, SeededRandom chance) {
        Map<String, Double> later = new TreeMap<>(cover);
        later.replaceAll((taxon, before) -> {
            double growth = flora.formOf(taxon).isUprightShrub() ? StrictMath.pow(YEARLY_SHRUB_GROWTH, years) : 1;
            return Math.min(MOST_COVER, chance.around(before * growth, YEARLY_NOISE));
        });
        return new Stand(community, wetness, later, waterDepthCm, disturbance, yearsSinceDisturbance + years, pit);
    }

    boolean hasSurfaceWater() {
        return waterDepthCm != null && waterDepthCm > 0;
    }

    /** The share of the plot that no plant hides, if plants overlap at random. */
    double gap() {
        return cover.values().stream().reduce(1.0, (open, percent) -> open * (1 - percent / 100));
    }

    /** Abundant taxa are also frequent: one of 1% cover is in six plots of ten, and one of 10% in nearly all. */
    private static double constancy(double usualCover) {
        return 0.6 + 0.36 * StrictMath.log10(usualCover);
    }
}
