package org.quadrat.analysis.figure;

import java.util.List;
import java.util.function.Function;

/** Something drawn on a plot. Points that are not finite are passed over. */
@FunctionalInterface
public interface FigureLayer {
    void draw(PlotArea area);

    static FigureLayer dots(List<Dot> dots) {
        // The more points, the smaller, so that a cloud shows its density.
        double radius = Math.max(1.6, Math.min(4.2, 9 / Math.pow(dots.size(), 0.2)));
        return area -> dots.stream().filter(dot -> dot.at().isFinite()).forEach(dot -> {
            Point pixel = area.at(dot.at());
            area.canvas()
                    .add(
                            dot.label(),
                            dot.series()
                                    .marker()
                                    .at(pixel.x(), pixel.y(), radius)
                                    .filled(dot.series().tone())
                                    .with("opacity", 0.8));
        });
    }

    /** A curve that ends in its series' marker, as in the legend. */
    static FigureLayer curve(Series series, List<Point> points) {
        return area -> {
            List<Point> pixels = area.at(points);
            if (!pixels.isEmpty()) {
                Point end = pixels.get(pixels.size() - 1);
                area.canvas()
                        .add(
                                Label.plain(series.name()),
                                Canvas.polyline(pixels)
                                        .stroked(series.tone(), 2)
                                        .with("stroke-linejoin", "round"));
                area.canvas().add(series.marker().at(end.x(), end.y(), 4).filled(series.tone()));
            }
        };
    }

    static FigureLayer dashes(Tone tone, List<Point> points) {
        return area -> area.canvas()
                .add(Canvas.polyline(area.at(points)).stroked(tone, 1).with("stroke-dasharray", "4 3"));
    }

    /** One of many faint lines. */
    static FigureLayer thread(Tone tone, Label label, List<Point> points) {
        return area -> area.canvas()
                .add(label, Canvas.polyline(area.at(points)).stroked(tone, 1).with("opacity", 0.3));
    }

    static FigureLayer wash(Tone tone, List<Point> outline) {
        return area ->
                area.canvas().add(Canvas.polygon(area.at(outline)).filled(tone).with("fill-opacity", 0.15));
    }

    static FigureLayer hull(Tone tone, List<Point> corners) {
        return area -> area.canvas()
                .add(Canvas.polygon(area.at(corners))
                        .filled(tone)
                        .with("fill-opacity", 0.06)
                        .with("stroke", "currentColor")
                        .with("stroke-opacity", 0.7)
                        .with("stroke-linejoin", "round"));
    }

    /** A cross with a name beside it, unless earlier names have taken the room. */
    static FigureLayer name(Point at, Label label) {
        return area -> {
            Point pixel = area.at(at);
            if (area.name(pixel, label)) {
                area.canvas().line(pixel.x() - 3, pixel.y(), pixel.x() + 3, pixel.y(), Tone.INK);
                area.canvas().line(pixel.x(), pixel.y() - 3, pixel.x(), pixel.y() + 3, Tone.INK);
            }
        };
    }

    /** From the origin. */
    static FigureLayer arrow(Point to, String name) {
        return area -> {
            Point tip = area.at(to);
            Point tail = area.at(new Point(0, 0));
            double angle = Math.atan2(tip.y() - tail.y(), tip.x() - tail.x());
            Function<Double, Point> barb =
                    turn -> new Point(tip.x() - 8 * Math.cos(angle + turn), tip.y() - 8 * Math.sin(angle + turn));
            area.canvas()
                    .add(
                            Label.plain(name),
                            Canvas.polyline(List.of(tail, tip, barb.apply(0.4), tip, barb.apply(-0.4)))
                                    .stroked(Tone.INK, 1.4)
                                    .with("stroke-linejoin", "round"));
            area.name(tip, Label.plain(name));
        };
    }
}
