package org.quadrat.analysis.figure;

/** A horizontal scale, laid between two places on the canvas. */
record Ruler(Scale scale, double left, double right) {
    static final double TICK = 4;

    private static final double PIXELS_PER_TICK = 42;

    double at(double value) {
        return left + scale.share(value) * (right - left);
    }

    /** Draws grid lines from {@code top} down to the axis at {@code bottom}. Returns the lower edge of its title. */
    double draw(Canvas canvas, double top, double bottom) {
        for (Scale.Tick tick : scale.ticks((right - left) / PIXELS_PER_TICK)) {
            double x = at(tick.value());
            canvas.line(x, top, x, bottom, Tone.GRID);
            canvas.line(x, bottom, x, bottom + TICK, Tone.INK);
            canvas.add(Canvas.text(x, bottom + TICK + 9, tick.text(), Canvas.Anchor.MIDDLE));
        }
        canvas.line(left, bottom, right, bottom, Tone.INK);
        double centre = Math.min((left + right) / 2, canvas.width() - Canvas.widthOf(scale.title()) / 2);
        canvas.add(Canvas.text(centre, bottom + 33, scale.title(), Canvas.Anchor.MIDDLE));
        return bottom + 40;
    }
}
