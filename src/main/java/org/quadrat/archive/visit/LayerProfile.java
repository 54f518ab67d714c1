package org.quadrat.archive.visit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** A visit's layers from the top down, and their drawing. Its heights are on a square-root scale, so that mosses show under trees. */
public record LayerProfile(List<Layer> layers) {
    private static final int HEIGHT = 220;
    private static final int WIDTH_OF_FULL_COVER = 200;
    private static final int THINNEST = 2;
    private static final int LABEL_SPACING = 20;
    private static final int LONGEST_LABEL = 24;
    private static final int TICK_SPACING = 12;
    /** A layer such as "over 5 m" is drawn this much taller than its bottom. */
    private static final double OPEN_TOP = 1.5;

    /** Cover types are never mixed, so the one with most records stands for the visit. */
    private static final String LAYERS = """
            WITH cover AS (SELECT * FROM query.layer_cover WHERE site_visit_code = :visit AND NOT dead_status AND layer IS NOT NULL)
            SELECT layer AS code, label, height_low_cm AS low, height_high_cm AS high,
                   count(DISTINCT taxon_accepted_code) AS taxa, query.overlapping(array_agg(cover_percent)) AS percent
            FROM cover
            LEFT JOIN (SELECT project_layer.* FROM project_layer JOIN site_visit USING (project_code) WHERE site_visit_code = :visit) AS listed
                USING (layer)
            WHERE cover_type_id IS NOT DISTINCT FROM (SELECT mode() WITHIN GROUP (ORDER BY cover_type_id) FROM cover)
            GROUP BY layer, label, low, high, project_layer_id
            ORDER BY coalesce(height_high_cm, height_low_cm) DESC NULLS LAST, project_layer_id, layer""";

    /** Heights are in centimetres. The percent is that of its living plants, if they overlap independently. */
    public record Layer(
            String code,
            @Nullable String label,
            @Nullable BigDecimal low,
            @Nullable BigDecimal high,
            int taxa,
            BigDecimal percent) {
        public String title() {
            return label == null ? code : label;
        }

        public String heights() {
            if (high == null) {
                return low == null ? "" : "over " + written(low);
            }
            return low == null || low.signum() == 0 ? "up to " + written(high) : written(low) + " to " + written(high);
        }

        double bottom() {
            return low == null ? 0 : low.doubleValue();
        }

        double top() {
            return high == null ? bottom() * OPEN_TOP : high.doubleValue();
        }
    }

    /** Lengths are SVG units, from the top left. */
    public record Band(Layer layer, int top, int height, int width, int labelY) {
        public String label() {
            return StringUtils.abbreviate(layer.title(), LONGEST_LABEL);
        }

        public int middle() {
            return top + height / 2;
        }
    }

    public record Tick(String label, int y) {}

    static LayerProfile of(Handle handle, String visit) {
        return new LayerProfile(handle.createQuery(LAYERS)
                .bind("visit", visit)
                .mapTo(Layer.class)
                .list());
    }

    /** Only the layers that have heights. */
    public List<Band> bands() {
        List<Band> bands = new ArrayList<>();
        int free = 0;
        for (Layer layer : drawn()) {
            int height = Math.max(THINNEST, y(layer.bottom()) - y(layer.top()));
            int top = y(layer.bottom()) - height;
            int labelY = Math.max(free, top + height / 2);
            bands.add(new Band(
                    layer,
                    top,
                    height,
                    Math.max(THINNEST, layer.percent().intValue() * WIDTH_OF_FULL_COVER / 100),
                    labelY));
            free = labelY + LABEL_SPACING;
        }
        return bands;
    }

    /** At the layers' bounds, as far as there is room. */
    public List<Tick> ticks() {
        List<Tick> ticks = new ArrayList<>();
        drawn().stream()
                .flatMap(layer -> Stream.concat(Stream.ofNullable(layer.low()), Stream.ofNullable(layer.high())))
                .filter(height -> height.signum() > 0)
                .sorted()
                .forEach(height -> {
                    int y = y(height.doubleValue());
                    if (ticks.isEmpty() || ticks.get(ticks.size() - 1).y() - y >= TICK_SPACING) {
                        ticks.add(new Tick(written(height), y));
                    }
                });
        return ticks;
    }

    public int ground() {
        return HEIGHT;
    }

    /** With room for the lowest label and the axis of cover. */
    public int height() {
        return bands().stream().mapToInt(Band::labelY).reduce(HEIGHT, Math::max) + LABEL_SPACING;
    }

    private List<Layer> drawn() {
        return layers.stream()
                .filter(layer -> layer.top() > 0)
                .sorted(Comparator.comparingDouble(layer -> -(layer.top() + layer.bottom())))
                .toList();
    }

    private int y(double centimetres) {
        double tallest = layers.stream().mapToDouble(Layer::top).max().orElseThrow();
        return (int) Math.round(HEIGHT * (1 - Math.sqrt(centimetres / tallest)));
    }

    private static String written(BigDecimal centimetres) {
        boolean inMetres = centimetres.intValue() >= 100;
        return (inMetres ? centimetres.movePointLeft(2) : centimetres)
                        .stripTrailingZeros()
                        .toPlainString()
                + (inMetres ? "\u00a0m" : "\u00a0cm");
    }
}
