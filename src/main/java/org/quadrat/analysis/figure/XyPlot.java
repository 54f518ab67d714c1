package org.quadrat.analysis.figure;

import java.util.List;

/**
 * Layers between two axes.
 *
 * @param equalUnits whether a unit is as long on both axes, as distances in an ordination need
 */
public record XyPlot(Scale x, Scale y, boolean equalUnits, List<FigureLayer> layers, List<Series> legend)
        implements Chart {
    private static final double LEFT = 58;
    private static final double PIXELS_PER_TICK = 34;
    private static final double LEAST_HEIGHT = 240;
    private static final double MOST_HEIGHT = 600;

    @Override
    public double draw(Canvas canvas) {
        double right = canvas.width() - 1.5 * Canvas.MARGIN;
        double width = right - LEFT;
        double wanted = width * (equalUnits ? y.span() / x.span() : 0.56);
        double height = Math.max(LEAST_HEIGHT, Math.min(wanted, Math.min(MOST_HEIGHT, 1.4 * width)));
        double unitsPerPixel = Math.max(x.span() / width, y.span() / height);
        Ruler across = new Ruler(equalUnits ? x.widenedTo(unitsPerPixel * width) : x, LEFT, right);
        Scale up = equalUnits ? y.widenedTo(unitsPerPixel * height) : y;
        double top = 1.5 * Canvas.MARGIN;
        double bottom = top + height;

        for (Scale.Tick tick : up.ticks(height / PIXELS_PER_TICK)) {
            double at = bottom - up.share(tick.value()) * height;
            canvas.line(LEFT, at, right, at, Tone.GRID);
            canvas.line(LEFT - Ruler.TICK, at, LEFT, at, Tone.INK);
            canvas.add(Canvas.text(LEFT - Ruler.TICK - 3, at, tick.text(), Canvas.Anchor.END));
        }
        double end = across.draw(canvas, top, bottom);
        canvas.line(LEFT, top, LEFT, bottom, Tone.INK);
        canvas.add(Canvas.upright(Canvas.MARGIN + 2, top + height / 2, up.title(), Canvas.Anchor.MIDDLE));
        PlotArea area = new PlotArea(canvas, across, up, top, bottom);
        layers.forEach(layer -> layer.draw(area));
        return end;
    }
}
