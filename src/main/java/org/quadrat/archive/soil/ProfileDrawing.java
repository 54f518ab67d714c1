package org.quadrat.archive.soil;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Where each part of a drawn profile goes, in the drawing's units from the top of the pit. */
public record ProfileDrawing(List<Band> bands, List<Tick> ticks, long height) {
    private static final int PIT_HEIGHT = 300;
    private static final int LABEL_HEIGHT = 36;
    private static final int MOST_TICKS = 8;

    /** @param label the middle of the label, which moves down where thin horizons would make labels collide */
    public record Band(Horizon horizon, long top, long height, long label) {
        public long middle() {
            return top + height / 2;
        }

        public long bottom() {
            return top + height;
        }
    }

    public record Tick(long y, long centimetres) {}

    static ProfileDrawing of(List<PlacedHorizon> layers) {
        double top = layers.stream().mapToDouble(PlacedHorizon::upper).min().orElse(0);
        double bottom = layers.stream().mapToDouble(PlacedHorizon::lower).max().orElse(0);
        double surface = Math.min(0, top);
        double scale = PIT_HEIGHT / Math.max(1, bottom - surface);
        List<Band> bands = new ArrayList<>();
        long label = -LABEL_HEIGHT / 2;
        for (PlacedHorizon layer : layers) {
            long y = Math.round((layer.upper() - surface) * scale);
            long height = Math.max(1, Math.round((layer.lower() - surface) * scale) - y);
            label = Math.max(label + LABEL_HEIGHT, y + height / 2);
            bands.add(new Band(layer.horizon(), y, height, label));
        }
        long step = roundStep((bottom - surface) / MOST_TICKS);
        List<Tick> ticks = new ArrayList<>();
        for (long depth = (long) Math.ceil(surface / step) * step;
                depth <= bottom && ticks.size() <= MOST_TICKS;
                depth += step) {
            ticks.add(new Tick(Math.round((depth - surface) * scale), depth));
        }
        return new ProfileDrawing(bands, ticks, Math.max(PIT_HEIGHT, label + LABEL_HEIGHT / 2));
    }

    /** The least of 1, 2, 5, 10, 20 and so on that is no smaller than this. */
    private static long roundStep(double least) {
        double decade = Math.pow(10, Math.floor(Math.log10(Math.max(1, least))));
        return Math.round(decade
                * IntStream.of(1, 2, 5)
                        .filter(multiple -> multiple * decade >= least)
                        .findFirst()
                        .orElse(10));
    }
}
