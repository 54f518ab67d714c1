package org.quadrat.analysis.method;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrat.analysis.figure.Dot;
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
import org.quadrat.ecology.diversity.RankAbundance;

final class RankAbundanceMethod implements Method {

    private static final Profile PROFILE = new Profile(
            "rank-abundance",
            "Rank-abundance",
            Topic.DIVERSITY,
            "Which taxa dominate, and how long is the tail of rare ones?",
            "Taxa stand from the most abundant to the least. A long curve means many taxa, and a steep one means that a few dominate. The steps at the low end are taxa found as a trace in one, two or three visits.",
            SizeLimit.DIVERSITY,
            VisitNeeds.NOTHING,
            List.of(GroupBy.optional()));

    private record Ranked(String group, RankAbundance taxon) {}

    @Override
    public Profile profile() {
        return PROFILE;
    }

    @Override
    public void run(Study study, ResultBuilder result) {
        Grouping groups = study.groups();
        groups.checkFitsTable();
        List<List<RankAbundance>> curves = IntStream.range(0, groups.groupCount())
                .mapToObj(group -> RankAbundance.of(study.matrixOf(group)))
                .toList();
        List<Ranked> rows = IntStream.range(0, groups.groupCount())
                .boxed()
                .flatMap(group -> curves.get(group).stream()
                        .map(taxon -> new Ranked(groups.labels().get(group), taxon)))
                .toList();

        Palette palette = new Palette(groups);
        List<FigureLayer> layers = new ArrayList<>();
        palette.distinguished()
                .forEach(group -> layers.add(FigureLayer.curve(
                        palette.ofGroup(group),
                        curves.get(group).stream()
                                .map(RankAbundanceMethod::point)
                                .toList())));
        if (groups.groupCount() == 1) {
            layers.add(FigureLayer.dots(curves.get(0).stream()
                    .limit(Study.MAX_POINTS)
                    .map(taxon -> new Dot(point(taxon), palette.ofGroup(0), study.taxonLabel(taxon.taxon())))
                    .toList()));
            RankAbundance dominant = curves.get(0).get(0);
            layers.add(FigureLayer.name(point(dominant), study.taxonLabel(dominant.taxon())));
        }
        result.figure(
                        "curves",
                        "Each taxon's share of all cover, against its rank.",
                        new XyPlot(
                                Scale.around(
                                        "Rank",
                                        rows.stream()
                                                .mapToDouble(row -> row.taxon().rank())),
                                Scale.ofPowers(
                                        "Share of cover (%)",
                                        rows.stream()
                                                .mapToDouble(row ->
                                                        point(row.taxon()).y())),
                                false,
                                layers,
                                palette.legend()))
                .table(study.withGroup(
                                ResultTable.of(rows)
                                        .text(
                                                "taxon",
                                                "Taxon",
                                                row -> study.taxonLabel(
                                                        row.taxon().taxon())),
                                Ranked::group)
                        .count("rank", "Rank", row -> row.taxon().rank())
                        .number(
                                "abundance",
                                "Summed cover",
                                1,
                                row -> row.taxon().abundance())
                        .number(
                                "share_percent",
                                "Share (%)",
                                2,
                                row -> 100 * row.taxon().share())
                        .number(
                                "accumulated_percent",
                                "Accumulated (%)",
                                1,
                                row -> 100 * row.taxon().accumulatedShare())
                        .build("taxa", "Taxa by rank"))
                .script(RCode.groupsOrOne(study) + """
                        result <- do.call(rbind, lapply(levels(g), function(group) {
                          sums <- colSums(x[g == group, , drop = FALSE])
                          sums <- sums[sums > 0][order(-round(sums[sums > 0], 9))]
                          data.frame(taxon = names(sums), group = rep(group, length(sums)), rank = seq_along(sums),
                            abundance = sums, share_percent = 100 * sums / sum(sums),
                            accumulated_percent = 100 * cumsum(sums) / sum(sums), row.names = NULL)
                        }))""");
    }

    private static Point point(RankAbundance taxon) {
        return new Point(taxon.rank(), Math.log10(100 * taxon.share()));
    }
}
