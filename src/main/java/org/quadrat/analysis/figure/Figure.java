package org.quadrat.analysis.figure;

import java.util.List;

/** A chart with its caption, and the name that asks for it in an address. */
public record Figure(String name, String caption, Chart chart) {
    private static final double LEGEND_ROW = 19;
    private static final double LEGEND_KEY = 16;

    /** @param origin the portal's address, for the links of a file that leaves it; empty in a page */
    public String svg(int width, String origin) {
        Canvas canvas = new Canvas(width, origin);
        double height = Math.ceil(drawLegend(canvas, chart.draw(canvas)) + Canvas.MARGIN);
        StringBuilder svg = new StringBuilder();
        new Shape("svg")
                .with("xmlns", "http://www.w3.org/2000/svg")
                .with("viewBox", "0 0 " + width + " " + Shape.number(height))
                .with("width", width)
                .with("height", height)
                .with("font-family", "Helvetica, Arial, sans-serif")
                .with("font-size", Canvas.FONT)
                .with("role", "group")
                .with("aria-label", caption)
                .holding(new Shape("desc").saying(caption))
                .holding(Canvas.rectangle(0, 0, width, height).filled(Tone.PAPER))
                .holding(canvas.content())
                .write(svg);
        return svg.toString();
    }

    /** In as many columns as fit, below {@code top}. Returns its lower edge. */
    private double drawLegend(Canvas canvas, double top) {
        List<Series> legend = chart.legend();
        if (legend.isEmpty()) {
            return top;
        }
        double room = canvas.width() - 2 * Canvas.MARGIN;
        double longest = legend.stream()
                .mapToDouble(series -> Canvas.widthOf(series.name()))
                .max()
                .orElseThrow();
        double column = Math.min(room, longest + LEGEND_KEY + Canvas.MARGIN);
        int columns = Math.min(legend.size(), (int) (room / column));
        double left = (canvas.width() - columns * column) / 2;
        double y = top;
        for (int entry = 0; entry < legend.size(); entry++) {
            Series series = legend.get(entry);
            double x = left + (entry % columns) * column;
            y += entry % columns == 0 ? LEGEND_ROW : 0;
            canvas.add(series.marker().at(x + 6, y, 4.5).filled(series.tone()));
            canvas.add(Canvas.text(
                    x + LEGEND_KEY, y, Canvas.fitted(series.name(), column - LEGEND_KEY), Canvas.Anchor.START));
        }
        return y + LEGEND_ROW / 2;
    }
}
