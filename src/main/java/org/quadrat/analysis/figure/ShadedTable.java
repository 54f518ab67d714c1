package org.quadrat.analysis.figure;

import java.util.List;
import java.util.stream.Stream;

/**
 * A table whose cells are stronger for higher values. A strip along its top has each column's series.
 *
 * @param cells for each row, values from 0, which is left blank, to {@code highest}
 */
public record ShadedTable(
        List<Label> rows,
        List<Heading> columns,
        List<List<Double>> cells,
        String valueTitle,
        double highest,
        List<Series> legend)
        implements Chart {

    private static final int SHADES = 10;
    private static final double ROW = 14;
    private static final double WIDEST_COLUMN = 48;
    private static final double STRIP = 12;
    private static final double KEY_WIDTH = 150;

    public record Heading(Label label, Series series) {}

    /** The top of a scale that holds these cells. It is never under 1, where shares and most dissimilarities end. */
    public static double highestOf(List<List<Double>> cells) {
        return cells.stream().flatMap(List::stream).reduce(1.0, Math::max);
    }

    @Override
    public double draw(Canvas canvas) {
        double gutter = canvas.gutter(rows.stream());
        double column = Math.min(WIDEST_COLUMN, (canvas.width() - gutter - 3 * Canvas.MARGIN) / columns.size());
        double left = (canvas.width() + gutter + Canvas.MARGIN - column * columns.size()) / 2;
        double top = drawHeadings(canvas, left, column);
        List<StringBuilder> byShade =
                Stream.generate(StringBuilder::new).limit(SHADES + 1).toList();
        for (int row = 0; row < rows.size(); row++) {
            double y = top + row * ROW;
            canvas.label(left - 6, y + ROW / 2, rows.get(row), Canvas.Anchor.END, gutter);
            for (int place = 0; place < columns.size(); place++) {
                int shade =
                        (int) Math.min(SHADES, Math.ceil(SHADES * cells.get(row).get(place) / highest));
                byShade.get(shade)
                        .append("M%s %sh%sv%sh-%3$sz"
                                .formatted(
                                        Shape.number(left + place * column),
                                        Shape.number(y),
                                        Shape.number(column),
                                        Shape.number(ROW)));
            }
        }
        for (int shade = 1; shade <= SHADES; shade++) {
            canvas.add(shaded(new Shape("path").with("d", byShade.get(shade).toString()), shade));
        }
        canvas.add(Canvas.rectangle(left, top, column * columns.size(), rows.size() * ROW)
                .stroked(Tone.GREY, 1));
        return drawKey(canvas, top + rows.size() * ROW + 20);
    }

    /** Names are written only where they fit side by side. Returns the lower edge. */
    private double drawHeadings(Canvas canvas, double left, double column) {
        boolean named = column >= Canvas.FONT - 1;
        double longest = canvas.gutter(columns.stream().map(Heading::label));
        boolean level = longest < column;
        double room = named ? Math.min(KEY_WIDTH, level ? Canvas.FONT : longest) : 0;
        double strip = Canvas.MARGIN + room + 4;
        double x = left + column / 2;
        for (Heading heading : columns) {
            canvas.add(
                    heading.label(),
                    heading.series()
                            .marker()
                            .at(x, strip + STRIP / 2, Math.min(4, 0.45 * column))
                            .filled(heading.series().tone()));
            if (named && level) {
                canvas.label(x, strip - 7, heading.label(), Canvas.Anchor.MIDDLE, column);
            } else if (named) {
                canvas.add(
                        heading.label(),
                        Canvas.upright(
                                x, strip - 3, Canvas.fitted(heading.label().text(), room), Canvas.Anchor.START));
            }
            x += column;
        }
        return strip + STRIP + 2;
    }

    private double drawKey(Canvas canvas, double y) {
        double left = (canvas.width() - KEY_WIDTH) / 2;
        double step = KEY_WIDTH / SHADES;
        for (int shade = 1; shade <= SHADES; shade++) {
            canvas.add(shaded(Canvas.rectangle(left + (shade - 1) * step, y - 5, step, 10), shade));
        }
        canvas.add(Canvas.text(left - 6, y, "0", Canvas.Anchor.END));
        canvas.add(Canvas.text(left + KEY_WIDTH + 6, y, Shape.number(highest), Canvas.Anchor.START));
        canvas.add(Canvas.text(canvas.width() / 2.0, y + 17, valueTitle, Canvas.Anchor.MIDDLE));
        return y + 24;
    }

    /** The palest shade must still show, because a trace is a presence. */
    private static Shape shaded(Shape shape, int shade) {
        return shape.filled(Tone.BLUE)
                .with("shape-rendering", "crispEdges")
                .with("opacity", 0.1 + 0.9 * shade / SHADES);
    }
}
