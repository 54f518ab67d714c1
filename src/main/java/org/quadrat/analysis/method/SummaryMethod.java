package org.quadrat.analysis.method;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.analysis.figure.BarChart;
import org.quadrat.analysis.figure.Dot;
import org.quadrat.analysis.figure.FigureLayer;
import org.quadrat.analysis.figure.Label;
import org.quadrat.analysis.figure.Palette;
import org.quadrat.analysis.figure.Point;
import org.quadrat.analysis.figure.Scale;
import org.quadrat.analysis.figure.Series;
import org.quadrat.analysis.figure.XyPlot;
import org.quadrat.analysis.option.GroupBy;
import org.quadrat.analysis.result.ResultBuilder;
import org.quadrat.analysis.result.ResultTable;
import org.quadrat.analysis.study.Cautions;
import org.quadrat.analysis.study.Study;
import org.quadrat.analysis.study.VisitNeeds;
import org.quadrat.archive.matrix.MatrixTaxon;
import org.quadrat.archive.matrix.SynonymUse;
import org.quadrat.catalog.PlotDimensions;
import org.quadrat.ecology.CommunityMatrix;
import org.quadrat.ecology.SizeLimit;
import org.quadrat.ecology.diversity.CoverShares;

final class SummaryMethod implements Method {
    private static final String UNKNOWN = "unknown";

    private static final Profile PROFILE = new Profile(
            "summary",
            "Summary",
            Topic.SUMMARY,
            "What is in this selection?",
            "Check here that the plots belong together before you analyse them. Many taxa named only to genus, or plots of very different size or age, will show up later as differences in vegetation. Shares are weighted by cover, so the dominants decide them.",
            SizeLimit.DIVERSITY,
            VisitNeeds.NOTHING,
            List.of(GroupBy.optional()));

    private record Tally(String name, int count) {}

    @Override
    public Profile profile() {
        return PROFILE;
    }

    @Override
    public void run(Study study, ResultBuilder result) {
        CommunityMatrix matrix = study.matrix();
        result.overviewFirst()
                .count("presences", "Presences", matrix.byVisit().cellCount())
                .fact(
                        "mean_richness",
                        "Mean richness",
                        (double) matrix.byVisit().cellCount() / study.size(),
                        2)
                .fact("fill_percent", "Matrix fill (%)", 100 * matrix.fill(), 1);
        Cautions.ofConnection(study, false).ifPresent(result::caution);

        Map<String, Double> habits =
                CoverShares.of(matrix, taxon -> known(study.taxon(taxon).habit()));
        drawVisits(study, result);
        result.figure(
                "habits",
                "Each habit's share of all cover.",
                new BarChart(
                        "Share of cover (%)",
                        descending(habits).stream()
                                .map(share -> new BarChart.Bar(
                                        Label.plain(share.getKey()), 100 * share.getValue(), Series.numbered(0, "")))
                                .toList(),
                        List.of()));

        List<SynonymUse> synonyms = study.synonyms().get();
        result.table(shares(habits, "habit", "Habit").build("habits", "Cover by habit"))
                .table(shares(CoverShares.of(matrix, taxon -> nativity(study.taxon(taxon))), "nativity", "Nativity")
                        .build("nativity", "Cover by nativity"))
                .table(counts(
                                matrix.taxa().stream()
                                        .map(taxon -> study.taxon(taxon).level()),
                                "rank",
                                "Rank")
                        .count("taxa", "Taxa", Tally::count)
                        .build("ranks", "Taxa by rank"))
                .table(counts(
                                study.visits().stream()
                                        .map(visit -> visit.text("observe_date").substring(0, 3) + "0s"),
                                "decade",
                                "Decade")
                        .count("visits", "Visits", Tally::count)
                        .build("decades", "Visits by decade"))
                .table(plotSizes(study))
                .table(ResultTable.of(synonyms)
                        .text("name_adjudicated", "Recorded as", use -> Label.taxon(use.name(), use.code()))
                        .text("name_accepted", "Counted as", use -> Label.taxon(use.acceptedName(), use.acceptedCode()))
                        .count("visits", "Visits", SynonymUse::visits)
                        .build("synonyms", "Synonyms used"))
                .script("""
                        result <- data.frame(visits = nrow(x), taxa = ncol(x), presences = sum(x > 0),
                          mean_richness = mean(specnumber(x)), fill_percent = 100 * mean(x > 0))
                        traits <- taxa[colnames(x), ]
                        habits <- 100 * tapply(colSums(x), traits$taxon_habit, sum) / sum(x)
                        nativity <- 100 * tapply(colSums(x), traits[c("taxon_native", "taxon_non_native")], sum) / sum(x)
                        ranks <- table(traits$taxon_level)
                        decades <- table(paste0(substr(env$observe_date, 1, 3), "0s"))
                        plot_sizes <- table(env$plot_dimensions_m)""");
    }

    private static void drawVisits(Study study, ResultBuilder result) {
        double[] totals = study.matrix().byVisit().sums();
        List<Dot> dots = study.dots(
                visit -> new Point(totals[visit], study.matrix().byVisit().count(visit)));
        result.figure(
                "visits",
                "Richness against summed cover, a point for each visit." + study.sampleNote(Study.MAX_POINTS),
                new XyPlot(
                        Scale.fromZero(
                                "Summed cover",
                                dots.stream().mapToDouble(dot -> dot.at().x())),
                        Scale.fromZero(
                                "Taxa",
                                dots.stream().mapToDouble(dot -> dot.at().y())),
                        false,
                        List.of(FigureLayer.dots(dots)),
                        new Palette(study.groups()).legend()));
    }

    private static ResultTable plotSizes(Study study) {
        ToDoubleFunction<Tally> area = size -> PlotDimensions.area(size.name()).orElse(Double.NaN);
        return ResultTable.of(tallies(study.visits().stream().map(visit -> visit.text("plot_dimensions_m")))
                        .sorted(Comparator.comparingDouble(area))
                        .toList())
                .text("plot_dimensions_m", "Dimensions (m)", Tally::name)
                .number("area_m2", "Area (m²)", 1, area)
                .count("visits", "Visits", Tally::count)
                .build("plot_sizes", "Visits by plot size");
    }

    private static ResultTable.Builder<Tally> counts(Stream<String> values, String name, String label) {
        return ResultTable.of(tallies(values).toList()).text(name, label, Tally::name);
    }

    private static Stream<Tally> tallies(Stream<String> values) {
        return values
                .collect(Collectors.toMap(value -> value, value -> 1, Integer::sum, TreeMap::new))
                .entrySet()
                .stream()
                .map(entry -> new Tally(entry.getKey(), entry.getValue()));
    }

    private static ResultTable.Builder<Map.Entry<String, Double>> shares(
            Map<String, Double> shares, String name, String label) {
        return ResultTable.of(descending(shares))
                .text(name, label, Map.Entry::getKey)
                .number("share_percent", "Share of cover (%)", 1, share -> 100 * share.getValue());
    }

    private static List<Map.Entry<String, Double>> descending(Map<String, Double> shares) {
        return shares.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .toList();
    }

    private static String known(String trait) {
        return StringUtils.defaultIfEmpty(trait, UNKNOWN);
    }

    private static String nativity(MatrixTaxon taxon) {
        boolean isNative = Objects.equals(taxon.isNative(), true);
        if (Objects.equals(taxon.isNonNative(), true)) {
            return isNative ? "native and non-native" : "non-native";
        }
        return isNative ? "native" : UNKNOWN;
    }
}
