package org.quadrat.analysis.method;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quadrat.analysis.figure.FigureLayer;
import org.quadrat.analysis.figure.Palette;
import org.quadrat.analysis.figure.Point;
import org.quadrat.analysis.figure.Scale;
import org.quadrat.analysis.figure.Tone;
import org.quadrat.analysis.figure.XyPlot;
import org.quadrat.analysis.option.GroupBy;
import org.quadrat.analysis.option.Option;
import org.quadrat.analysis.option.Options;
import org.quadrat.analysis.result.ResultBuilder;
import org.quadrat.analysis.result.ResultTable;
import org.quadrat.analysis.study.Cautions;
import org.quadrat.analysis.study.RCode;
import org.quadrat.analysis.study.Study;
import org.quadrat.ecology.Grouping;
import org.quadrat.ecology.distance.DistanceMatrix;

/** What the tests of differences between groups share. */
final class GroupComparison {
    static final List<Option<?>> OPTIONS = List.of(
            GroupBy.required(GroupBy.AUTOMATIC), Options.TRANSFORM, Options.INDEX, Options.PERMUTATIONS, Options.SEED);

    private GroupComparison() {}

    /** Adds each visit's mean dissimilarity within and outside its group, as a figure and by group as a table. */
    static void report(Study study, DistanceMatrix distances, ResultBuilder result) {
        Grouping groups = study.groups();
        List<Point> means = IntStream.range(0, study.size())
                .mapToObj(visit -> outsideAndWithin(distances, groups, visit))
                .toList();
        Scale scale = Scale.around("", means.stream().flatMapToDouble(mean -> DoubleStream.of(mean.x(), mean.y())));
        Function<String, Scale> titled = title -> new Scale(title, scale.min(), scale.max(), false, List.of());
        Cautions.ofTest(study).forEach(result::caution);
        Cautions.ofConnection(study, false).ifPresent(result::caution);
        result.overviewFirst()
                .figure(
                        "visits",
                        "Each visit's mean " + study.distanceTitle()
                                + " to its own group and to all others. Below the dashed line, it is more like its own."
                                + study.transformNote() + study.sampleNote(Study.MAX_POINTS),
                        new XyPlot(
                                titled.apply("To other groups"),
                                titled.apply("To its own group"),
                                false,
                                List.of(
                                        FigureLayer.dashes(
                                                Tone.GREY,
                                                List.of(
                                                        new Point(scale.min(), scale.min()),
                                                        new Point(scale.max(), scale.max()))),
                                        FigureLayer.dots(study.dots(means::get))),
                                new Palette(groups).legend()))
                .table(ResultTable.indexed(groups.groupCount())
                        .text("group", study.groupBy().label(), groups.labels()::get)
                        .count("visits", "Visits", groups::size)
                        .number(
                                "mean_within",
                                "Mean within",
                                3,
                                group -> mean(
                                        groups, group, visit -> means.get(visit).y()))
                        .number(
                                "mean_between",
                                "Mean to others",
                                3,
                                group -> mean(
                                        groups, group, visit -> means.get(visit).x()))
                        .build("groups", "Dissimilarity of each group"))
                .table(study.visitTable()
                        .number(
                                "mean_within",
                                "Mean within",
                                3,
                                visit -> means.get(visit).y())
                        .number(
                                "mean_between",
                                "Mean to others",
                                3,
                                visit -> means.get(visit).x())
                        .build("visits", "Dissimilarity of each visit"))
                .script(RCode.distances(study))
                .script(RCode.seed(study));
    }

    private static Point outsideAndWithin(DistanceMatrix distances, Grouping groups, int visit) {
        int group = groups.groupOf(visit);
        double within = 0;
        double outside = 0;
        for (int other = 0; other < distances.size(); other++) {
            if (groups.groupOf(other) == group) {
                within += distances.get(visit, other);
            } else {
                outside += distances.get(visit, other);
            }
        }
        return new Point(outside / (distances.size() - groups.size(group)), within / (groups.size(group) - 1));
    }

    private static double mean(Grouping groups, int group, IntToDoubleFunction value) {
        return Arrays.stream(groups.members(group)).mapToDouble(value).average().orElseThrow();
    }
}
