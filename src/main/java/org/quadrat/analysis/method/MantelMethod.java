package org.quadrat.analysis.method;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.analysis.figure.Dot;
import org.quadrat.analysis.figure.FigureLayer;
import org.quadrat.analysis.figure.Label;
import org.quadrat.analysis.figure.Point;
import org.quadrat.analysis.figure.Scale;
import org.quadrat.analysis.figure.Series;
import org.quadrat.analysis.figure.XyPlot;
import org.quadrat.analysis.option.Options;
import org.quadrat.analysis.result.Caution;
import org.quadrat.analysis.result.ResultBuilder;
import org.quadrat.analysis.result.ResultTable;
import org.quadrat.analysis.study.Cautions;
import org.quadrat.analysis.study.RCode;
import org.quadrat.analysis.study.Study;
import org.quadrat.analysis.study.VisitNeeds;
import org.quadrat.catalog.Counts;
import org.quadrat.ecology.SizeLimit;
import org.quadrat.ecology.distance.DistanceMatrix;
import org.quadrat.ecology.distance.GeographicDistance;
import org.quadrat.ecology.significance.Mantel;

final class MantelMethod implements Method {
    private static final int DRAWN_PAIRS = 1_000;
    private static final int CLASSES = 10;

    /** Less than the error of the finest generalised position, and far more than that of any GPS. */
    private static final int COARSE_METRES = 500;

    private static final Profile PROFILE = new Profile(
            "mantel",
            "Mantel test",
            Topic.TESTS,
            "Do visits differ more the further apart they are?",
            "r is the correlation between dissimilarity and great-circle distance, over all pairs of visits. Above 0, neighbours are more alike than distant plots, and so are not independent samples. It sees only a straight-line trend: the curve in the figure shows how far the likeness reaches.",
            SizeLimit.MANTEL,
            VisitNeeds.PLANTS,
            List.of(Options.TRANSFORM, Options.INDEX, Options.PERMUTATIONS, Options.SEED));

    private record DistanceClass(
            double from, double to, DoubleSummaryStatistics kilometres, DoubleSummaryStatistics dissimilarity) {}

    @Override
    public Profile profile() {
        return PROFILE;
    }

    @Override
    public void run(Study study, ResultBuilder result) {
        DistanceMatrix distances = study.distances();
        DistanceMatrix kilometres = GeographicDistance.kilometres(
                study.visits().stream()
                        .map(visit ->
                                new GeographicDistance.Location(visit.code(), visit.latitude(), visit.longitude()))
                        .toList(),
                study.computation());
        Mantel test = Mantel.test(distances, kilometres, study.permutations(Options.PERMUTATIONS), study.computation());
        Cautions.ofTest(study).forEach(result::caution);
        long coarse = study.visits().stream()
                .filter(visit -> visit.number("h_error_m") >= COARSE_METRES)
                .count();
        if (coarse > 0) {
            result.caution(new Caution(
                    "coarse_positions",
                    "The position is uncertain by %d m or more on %s, as it is on a generalised site. Short distances are unreliable."
                            .formatted(COARSE_METRES, Counts.of(coarse, "visit"))));
        }
        List<DistanceClass> classes = classes(distances, kilometres);
        List<Dot> pairs = pairs(study, distances, kilometres);
        Series means = Series.numbered(1, "mean of a distance class");
        List<Point> trend = classes.stream()
                .map(it -> new Point(
                        it.kilometres().getAverage(), it.dissimilarity().getAverage()))
                .toList();
        List<Point> extent =
                Stream.concat(pairs.stream().map(Dot::at), trend.stream()).toList();
        result.overviewFirst()
                .fact("statistic", "r", test.statistic(), 4)
                .fact("p_value", "p", test.pValue(), 4)
                .count("permutations", "Permutations", test.permutations())
                .figure(
                        "pairs",
                        "%s against distance, for %s. Each leads to the first of its two visits."
                                .formatted(
                                        study.distanceTitle(),
                                        pairs.size() < distances.pairCount()
                                                ? Counts.of(pairs.size(), "random pair")
                                                : "every pair"),
                        new XyPlot(
                                Scale.around("Distance (km)", extent.stream().mapToDouble(Point::x)),
                                Scale.around(
                                        study.distanceTitle(), extent.stream().mapToDouble(Point::y)),
                                false,
                                List.of(FigureLayer.dots(pairs), FigureLayer.curve(means, trend)),
                                List.of(pairs.get(0).series(), means)))
                .table(ResultTable.of(classes)
                        .number("from_km", "From (km)", 2, DistanceClass::from)
                        .number("to_km", "To (km)", 2, DistanceClass::to)
                        .count("pairs", "Pairs", it -> (int) it.dissimilarity().getCount())
                        .number(
                                "mean_dissimilarity",
                                "Mean dissimilarity",
                                3,
                                it -> it.dissimilarity().getAverage())
                        .build("distance_classes", "Dissimilarity by distance"))
                .script(RCode.distances(study))
                .script(RCode.seed(study))
                .script("""
                        lat <- env$latitude_dd * pi / 180
                        haversine <- function(angle) sin(outer(angle, angle, "-") / 2)^2
                        h <- haversine(lat) + outer(cos(lat), cos(lat)) * haversine(env$longitude_dd * pi / 180)
                        km <- as.dist(2 * 6371.0088 * asin(sqrt(h)))
                        test <- mantel(d, km, permutations = %1$d)
                        result <- data.frame(visits = nrow(x), taxa = ncol(x), statistic = test$statistic,
                          p_value = test$signif, permutations = %1$d)""".formatted(test.permutations()));
    }

    /** Each class is twice as wide as the one before, since likeness fades fastest nearby. Empty ones are dropped. */
    private static List<DistanceClass> classes(DistanceMatrix distances, DistanceMatrix kilometres) {
        double furthest = kilometres.stream().max().orElseThrow();
        List<DistanceClass> classes = IntStream.rangeClosed(1 - CLASSES, 0)
                .mapToObj(power -> new DistanceClass(
                        power == 1 - CLASSES ? 0 : Math.scalb(furthest, power - 1),
                        Math.scalb(furthest, power),
                        new DoubleSummaryStatistics(),
                        new DoubleSummaryStatistics()))
                .toList();
        for (int pair = 0; pair < distances.pairCount(); pair++) {
            int halvings = -1 - Math.getExponent(kilometres.at(pair) / furthest);
            DistanceClass found = classes.get(CLASSES - 1 - Math.max(0, Math.min(CLASSES - 1, halvings)));
            found.kilometres().accept(kilometres.at(pair));
            found.dissimilarity().accept(distances.at(pair));
        }
        return classes.stream().filter(it -> it.kilometres().getCount() > 0).toList();
    }

    private static List<Dot> pairs(Study study, DistanceMatrix distances, DistanceMatrix kilometres) {
        BitSet chosen = new BitSet();
        new SplittableRandom(study.get(Options.SEED))
                .ints(0, distances.pairCount())
                .distinct()
                .limit(Math.min(DRAWN_PAIRS, distances.pairCount()))
                .forEach(chosen::set);
        Series series = Series.numbered(0, "pair of visits");
        List<Dot> dots = new ArrayList<>();
        for (int one = 0; one < study.size(); one++) {
            for (int other = one + 1; other < study.size(); other++) {
                if (chosen.get(distances.pair(one, other))) {
                    Label both = study.visitLabel(one)
                            .withText(study.visitLabel(one).text() + " and "
                                    + study.visitLabel(other).text());
                    dots.add(new Dot(new Point(kilometres.get(one, other), distances.get(one, other)), series, both));
                }
            }
        }
        return dots;
    }
}
