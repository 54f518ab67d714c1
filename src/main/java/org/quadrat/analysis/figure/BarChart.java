package org.quadrat.analysis.figure;

import java.util.List;

/** A horizontal bar for each name. */
public record BarChart(String axisTitle, List<Bar> bars, List<Series> legend) implements Chart {
    private static final double ROW = 20;

    public record Bar(Label label, double value, Series series) {}

    @Override
    public double draw(Canvas canvas) {
        double gutter = canvas.gutter(bars.stream().map(Bar::label));
        Scale scale = Scale.fromZero(axisTitle, bars.stream().mapToDouble(Bar::value));
        Ruler ruler = new Ruler(scale, gutter + 2 * Canvas.MARGIN, canvas.width() - 2 * Canvas.MARGIN);
        double end = ruler.draw(canvas, Canvas.MARGIN, Canvas.MARGIN + bars.size() * ROW + 4);
        double y = Canvas.MARGIN + ROW / 2;
        for (Bar bar : bars) {
            double tip = ruler.at(bar.value());
            canvas.label(gutter + Canvas.MARGIN, y, bar.label(), Canvas.Anchor.END, gutter);
            if (legend.isEmpty()) {
                canvas.add(Canvas.rectangle(ruler.left(), y - 6, tip - ruler.left(), 12)
                        .filled(bar.series().tone()));
            } else {
                // A marker tells more series apart than the colour of a bar can.
                canvas.line(ruler.left(), y, tip, y, bar.series().tone());
                canvas.add(
                        bar.label()
                                .withText(
                                        bar.label().text() + ": " + bar.series().name()),
                        bar.series()
                                .marker()
                                .at(tip, y, 4.5)
                                .filled(bar.series().tone()));
            }
            y += ROW;
        }
        return end;
    }
}
