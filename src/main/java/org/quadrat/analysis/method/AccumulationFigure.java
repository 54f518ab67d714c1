package org.quadrat.analysis.method;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.analysis.figure.Dot;
import org.quadrat.analysis.figure.FigureLayer;
import org.quadrat.analysis.figure.Palette;
import org.quadrat.analysis.figure.Point;
import org.quadrat.analysis.figure.Scale;
import org.quadrat.analysis.figure.Series;
import org.quadrat.analysis.figure.XyPlot;
import org.quadrat.analysis.result.ResultBuilder;
import org.quadrat.analysis.study.Study;
import org.quadrat.ecology.SparseRows;
import org.quadrat.ecology.diversity.AccumulationPoint;

/** Draws accumulation curves. A single one is joined by its random twin and by the visits in the order they were made. */
final class AccumulationFigure {
    /** The band reaches this many standard deviations to each side, as in vegan's plot. */
    private static final int SPREAD = 2;

    private AccumulationFigure() {}

    /** @param random of the first group */
    static void add(
            Study study, List<List<AccumulationPoint>> exact, List<AccumulationPoint> random, ResultBuilder result) {
        Palette palette = new Palette(study.groups());
        List<FigureLayer> layers = new ArrayList<>();
        palette.distinguished()
                .forEach(group ->
                        layers.add(FigureLayer.wash(palette.ofGroup(group).tone(), band(exact.get(group)))));
        palette.distinguished()
                .forEach(group -> layers.add(FigureLayer.curve(palette.ofGroup(group), line(exact.get(group), 0))));
        List<Series> legend = palette.legend();
        String caption = "Exact accumulation of taxa, in a band of two standard deviations.";
        if (exact.size() == 1) {
            Series shuffled = Series.numbered(1, "random orders");
            Series dated = Series.grey("by date");
            IntStream.of(-SPREAD, 0, SPREAD)
                    .forEach(offset -> layers.add(FigureLayer.dashes(shuffled.tone(), line(random, offset))));
            layers.add(FigureLayer.dots(byDate(study, dated)));
            legend = List.of(Series.numbered(0, "exact"), shuffled, dated);
            caption += " Dashes give the same for random orders. Points add the visits by date."
                    + study.sampleNote(Study.MAX_POINTS);
        }
        result.figure(
                "curves",
                caption,
                new XyPlot(
                        Scale.fromZero("Visits", exact.stream().mapToDouble(List::size)),
                        Scale.fromZero(
                                "Taxa",
                                Stream.concat(exact.stream(), Stream.of(random))
                                        .flatMap(curve -> line(curve, SPREAD).stream())
                                        .mapToDouble(Point::y)),
                        false,
                        layers,
                        legend));
    }

    private static List<Dot> byDate(Study study, Series series) {
        SparseRows rows = study.matrix().byVisit();
        List<Integer> order = IntStream.range(0, study.size())
                .boxed()
                .sorted(Comparator.comparing(visit -> study.visits().get(visit).text("observe_date")))
                .toList();
        BitSet seen = new BitSet();
        List<Dot> dots = new ArrayList<>();
        for (int visit : order) {
            IntStream.range(rows.start(visit), rows.end(visit))
                    .map(rows::column)
                    .forEach(seen::set);
            dots.add(new Dot(new Point(dots.size() + 1, seen.cardinality()), series, study.visitLabel(visit)));
        }
        return study.sample(Study.MAX_POINTS).stream().map(dots::get).toList();
    }

    private static List<Point> band(List<AccumulationPoint> curve) {
        List<Point> outline = new ArrayList<>(line(curve, -SPREAD));
        Collections.reverse(outline);
        outline.addAll(line(curve, SPREAD));
        return outline;
    }

    private static List<Point> line(List<AccumulationPoint> curve, int deviations) {
        return curve.stream()
                .map(point -> new Point(
                        point.visits(),
                        Math.max(0, point.richness() + (deviations == 0 ? 0 : deviations * point.deviation()))))
                .toList();
    }
}
