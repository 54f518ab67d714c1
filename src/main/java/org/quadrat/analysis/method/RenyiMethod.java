package org.quadrat.analysis.method;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.analysis.figure.FigureLayer;
import org.quadrat.analysis.figure.Palette;
import org.quadrat.analysis.figure.Point;
import org.quadrat.analysis.figure.Scale;
import org.quadrat.analysis.figure.XyPlot;
import org.quadrat.analysis.option.GroupBy;
import org.quadrat.analysis.result.ResultBuilder;
import org.quadrat.analysis.result.ResultTable;
import org.quadrat.analysis.study.RCode;
import org.quadrat.analysis.study.Study;
import org.quadrat.analysis.study.VisitNeeds;
import org.quadrat.ecology.Grouping;
import org.quadrat.ecology.SizeLimit;
import org.quadrat.ecology.diversity.Renyi;

final class RenyiMethod implements Method {
    /** Each visit is a whole line, so far fewer fit than points would. */
    private static final int MAX_LINES = 150;

    private static final Profile PROFILE = new Profile(
            "renyi",
            "Rényi profiles",
            Topic.DIVERSITY,
            "Is one community more diverse than another by every index?",
            "A profile runs from the logarithm of richness at scale 0, through Shannon at 1, to the dominant alone at infinity. A community is more diverse only if its profile is higher everywhere. If two profiles cross, the answer depends on the index. A flat profile means even cover.",
            SizeLimit.DIVERSITY,
            VisitNeeds.NOTHING,
            List.of(GroupBy.optional()));

    @Override
    public Profile profile() {
        return PROFILE;
    }

    @Override
    public void run(Study study, ResultBuilder result) {
        Grouping groups = study.groups();
        groups.checkFitsTable();
        study.computation().report("Rényi profiles", 0, 0);
        Renyi all = Renyi.of(study.matrix());
        List<List<Double>> pooled = groups.groupCount() == 1
                ? List.of(all.pooled())
                : IntStream.range(0, groups.groupCount())
                        .mapToObj(group -> Renyi.of(study.matrixOf(group)).pooled())
                        .toList();

        Palette palette = new Palette(groups);
        List<FigureLayer> layers = new ArrayList<>();
        study.sample(MAX_LINES)
                .forEach(visit -> layers.add(FigureLayer.thread(
                        palette.ofVisit(visit).tone(),
                        study.visitLabel(visit),
                        line(all.byVisit().get(visit)))));
        palette.distinguished()
                .forEach(group -> layers.add(FigureLayer.curve(palette.ofGroup(group), line(pooled.get(group)))));
        result.figure(
                        "profiles",
                        "Rényi profiles of single visits (faint) and of visits pooled (bold)."
                                + study.sampleNote(MAX_LINES),
                        new XyPlot(
                                Scale.ofSteps(
                                        "Scale α",
                                        Renyi.SCALES.stream()
                                                .map(scale -> written(scale)
                                                        .replaceFirst("^0\\.", ".")
                                                        .replace("inf", "∞"))
                                                .toList()),
                                Scale.fromZero(
                                        "Rényi entropy",
                                        Stream.concat(all.byVisit().stream(), pooled.stream())
                                                .mapToDouble(profile -> profile.get(0))),
                                false,
                                layers,
                                palette.legend()))
                .table(withScales(study.visitTable(), all.byVisit()).build("visits", "Each visit"))
                .table(withScales(
                                ResultTable.indexed(pooled.size()).text("group", "Group", groups.labels()::get), pooled)
                        .build("pooled", "Visits pooled"))
                .script(RCode.groupsOrOne(study) + """
                        # A spare row and column keep renyi from taking one visit or one taxon for a vector.
                        profiles_of <- function(x) head(renyi(rbind(cbind(as.matrix(x), 0), 1)), -1)
                        profiles <- profiles_of(x)
                        profiles[rowSums(x) == 0, ] <- NA
                        names(profiles) <- paste0("scale_", tolower(names(profiles)))
                        result <- data.frame(%s, profiles)
                        pooled <- profiles_of(rowsum(x, g))""".formatted(RCode.visitColumns(study)));
    }

    private static ResultTable.Builder<Integer> withScales(
            ResultTable.Builder<Integer> table, List<List<Double>> profiles) {
        IntStream.range(0, Renyi.SCALES.size()).forEach(step -> {
            String scale = written(Renyi.SCALES.get(step));
            table.number(
                    "scale_" + scale,
                    "α = " + scale.replace("inf", "∞"),
                    3,
                    row -> profiles.get(row).get(step));
        });
        return table;
    }

    private static List<Point> line(List<Double> profile) {
        return IntStream.range(0, profile.size())
                .mapToObj(step -> new Point(step, profile.get(step)))
                .toList();
    }

    private static String written(double scale) {
        return Double.isInfinite(scale)
                ? "inf"
                : BigDecimal.valueOf(scale).stripTrailingZeros().toPlainString();
    }
}
