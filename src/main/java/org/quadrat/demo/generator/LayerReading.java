package org.quadrat.demo.generator;

import java.util.Map;
import org.quadrat.catalog.Table;
import org.quadrat.tabular.output.CsvOutput;

/** Fills recorded cover: each cover in its plant's layer, as the crew wrote it. */
final class LayerReading {
    private enum Layer {
        T("Trees", 500, 2500),
        S1("Tall shrubs", 150, 500),
        S2("Low shrubs", 40, 150),
        H("Herbs and dwarf shrubs", 5, 40),
        M("Mosses and lichens", 0, 5);

        final String label;
        final int lowCm;
        final int highCm;

        Layer(String label, int lowCm, int highCm) {
            this.label = label;
            this.lowCm = lowCm;
            this.highCm = highCm;
        }

        static Layer of(GrowthForm form) {
            return switch (form) {
                case NEEDLELEAF_TREE, BROADLEAF_TREE -> T;
                case TALL_SHRUB -> S1;
                case LOW_SHRUB -> S2;
                case DWARF_SHRUB, FORB, GRASS, SEDGE, SPORE_BEARING -> H;
                default -> M;
            };
        }
    }

    private static final double CLOSED_STAND_COVER = 25;
    private static final double SAPLING_COVER = 5;
    /** The Braun-Blanquet classes, by the percent that {@link CoverMethod} gives each. */
    private static final Map<Double, String> CLASSES =
            Map.of(0.0, "+", 2.5, "1", 15.0, "2", 37.5, "3", 62.5, "4", 87.5, "5");

    private final PlotVisit visit;
    private final WrittenNames naming;
    private int records;

    LayerReading(PlotVisit visit, WrittenNames naming) {
        this.visit = visit;
        this.naming = naming;
    }

    static void describe(String project, DemoSheets sheets) {
        for (Layer layer : Layer.values()) {
            sheets.add(Table.PROJECT_LAYER)
                    .set("project_code", project)
                    .set("layer", layer.name())
                    .set("label", layer.label)
                    .set("height_low_cm", layer.lowCm)
                    .set("height_high_cm", layer.highCm);
        }
    }

    /** Dense trees have saplings beneath them. The two layers overlap independently to give the whole cover. */
    void record(WrittenNames.Name name, GrowthForm form, boolean dead, double cover) {
        if (form.isTree() && cover >= CLOSED_STAND_COVER) {
            add(name, Layer.T, dead, SeededRandom.tenths(100 * (cover - SAPLING_COVER) / (100 - SAPLING_COVER)));
            add(name, Layer.S1, dead, SAPLING_COVER);
        } else {
            add(name, Layer.of(form), dead, cover);
        }
    }

    private void add(WrittenNames.Name name, Layer layer, boolean dead, double cover) {
        CoverMethod method = visit.protocol().method();
        boolean inClasses = method == CoverMethod.BRAUN_BLANQUET;
        naming.label(visit.add(Table.RECORDED_COVER), name)
                .set("record_number", ++records)
                .set("layer", layer.name())
                .set("cover_type", method.coverType)
                .set("dead_status", dead)
                .set("cover_class", inClasses ? CLASSES.get(cover) : cover == 0 ? "T" : CsvOutput.plain(cover))
                .set("cover_scale", inClasses ? "+=0; 1=2.5; 2=15; 3=37.5; 4=62.5; 5=87.5" : null)
                .set("cover_percent", cover);
    }
}
