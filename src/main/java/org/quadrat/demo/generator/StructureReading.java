package org.quadrat.demo.generator;

import org.quadrat.catalog.Table;

/** Fills tree and shrub structure, with sizes and counts that fit the cover. */
record StructureReading(PlotVisit visit, Flora flora, WrittenNames naming, SeededRandom chance) {
    private static final double LEAST_COVER = 3;
    private static final double CLOSED_STAND_COVER = 25;
    private static final double SPREAD = 0.15;
    private static final int TREE_SUBPLOT_M2 = 400;
    private static final int SHRUB_SUBPLOT_M2 = 25;
    private static final double SAPLING_HEIGHT_M = 2;
    private static final double DBH_CM_PER_M = 1.4;
    private static final double YEARS_TO_ESTABLISH = 25;
    private static final double YEARS_PER_M = 5;
    private static final double CROWN_M2_PER_M = 0.5;
    private static final double TALL_SHRUB_CM = 270;
    private static final double LOW_SHRUB_CM = 55;
    private static final double SHRUB_HEIGHT_TO_DIAMETER = 70;
    private static final double STEM_M2_PER_CM = 0.0015;

    void record() {
        visit.stand().cover().forEach((taxon, cover) -> {
            GrowthForm form = flora.formOf(taxon);
            if (cover >= LEAST_COVER && form.isTree()) {
                trees(taxon, cover);
            } else if (cover >= LEAST_COVER && form.isUprightShrub()) {
                shrubs(taxon, cover, form == GrowthForm.TALL_SHRUB);
            }
        });
    }

    private void trees(String taxon, double cover) {
        double heightM = Math.max(SAPLING_HEIGHT_M, visit.stand().community().canopyHeightM());
        if (cover < CLOSED_STAND_COVER) {
            crowns(taxon, heightM > SAPLING_HEIGHT_M ? "codominant" : "open grown", cover, heightM);
            return;
        }
        crowns(taxon, "dominant", cover * 0.3, heightM * 1.25);
        crowns(taxon, "codominant", cover * 0.55, heightM);
        crowns(taxon, "intermediate", cover * 0.15, heightM * 0.6);
    }

    private void crowns(String taxon, String crownClass, double cover, double usualHeightM) {
        double heightM = chance.around(usualHeightM, SPREAD / 2);
        stratum(Table.TREE_STRUCTURE, taxon, cover, heightM * 100)
                .set("crown_class", crownClass)
                .set("mean_dbh_cm", SeededRandom.tenths(chance.around(heightM * DBH_CM_PER_M, SPREAD)))
                .set("number_stems", stems(cover, TREE_SUBPLOT_M2, heightM * CROWN_M2_PER_M))
                .set("mean_tree_age_y", Math.round(chance.around(YEARS_TO_ESTABLISH + heightM * YEARS_PER_M, SPREAD)))
                .set("tree_subplot_area_m2", TREE_SUBPLOT_M2);
    }

    private void shrubs(String taxon, double cover, boolean tall) {
        double heightCm = chance.around(tall ? TALL_SHRUB_CM : LOW_SHRUB_CM, SPREAD);
        stratum(Table.SHRUB_STRUCTURE, taxon, cover, heightCm)
                .set("shrub_class", tall ? "tall" : "low")
                .set(
                        "mean_diameter_cm",
                        SeededRandom.tenths(chance.around(heightCm / SHRUB_HEIGHT_TO_DIAMETER, SPREAD)))
                .set("number_stems", stems(cover, SHRUB_SUBPLOT_M2, heightCm * STEM_M2_PER_CM))
                .set("shrub_subplot_area_m2", SHRUB_SUBPLOT_M2);
    }

    private DemoSheets.Line stratum(Table table, String taxon, double cover, double heightCm) {
        CoverMethod method = visit.protocol().method();
        return naming.label(visit.add(table), naming.of(taxon))
                .set("height_type", method == CoverMethod.LINE_POINT ? "point-intercept mean" : "mean")
                .set("height_cm", Math.round(heightCm))
                .set("cover_type", method.coverType)
                .set("cover_percent", method.read(cover));
    }

    private static int stems(double cover, int subplotM2, double crownM2) {
        return (int) Math.ceil(cover / 100 * subplotM2 / crownM2);
    }
}
