package org.quadrat.analysis.method;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.quadrat.analysis.figure.Label;
import org.quadrat.analysis.figure.Palette;
import org.quadrat.analysis.figure.ShadedTable;
import org.quadrat.analysis.option.GroupBy;
import org.quadrat.analysis.option.Options;
import org.quadrat.analysis.result.ResultBuilder;
import org.quadrat.analysis.result.ResultTable;
import org.quadrat.analysis.study.Cautions;
import org.quadrat.analysis.study.RCode;
import org.quadrat.analysis.study.Study;
import org.quadrat.analysis.study.VisitNeeds;
import org.quadrat.ecology.CommunityMatrix;
import org.quadrat.ecology.SizeLimit;
import org.quadrat.ecology.classification.Dendrogram;
import org.quadrat.ecology.classification.Linkage;
import org.quadrat.ecology.distance.DistanceMatrix;

final class DissimilarityMethod implements Method {
    private static final int DRAWN_VISITS = 40;

    private static final Profile PROFILE = new Profile(
            "dissimilarity",
            "Dissimilarity",
            Topic.DISSIMILARITY,
            "How different is each visit from every other?",
            "0 means identical. Bray-Curtis, Jaccard, Kulczynski, Canberra and Horn reach 1 when two visits share no taxa. Euclidean and Manhattan have no ceiling, and the dominants decide them unless you transform. Faint blocks along the figure's diagonal are groups of like visits.",
            SizeLimit.DISSIMILARITY,
            VisitNeeds.NOTHING,
            List.of(Options.TRANSFORM, Options.INDEX, GroupBy.optional()));

    @Override
    public Profile profile() {
        return PROFILE;
    }

    @Override
    public void run(Study study, ResultBuilder result) {
        DistanceMatrix distances = study.distances();
        DoubleSummaryStatistics spread = distances.stream().summaryStatistics();
        boolean hasPairs = spread.getCount() > 0;
        Cautions.ofConnection(study, false).ifPresent(result::caution);
        result.fact("mean", "Mean", hasPairs ? spread.getAverage() : Double.NaN, 3)
                .fact("minimum", "Least", hasPairs ? spread.getMin() : Double.NaN, 3)
                .fact("maximum", "Greatest", hasPairs ? spread.getMax() : Double.NaN, 3)
                .table(square(study))
                .script(RCode.distances(study))
                .script("square <- as.matrix(d)");
        if (!study.matrix().emptyVisits().isEmpty()) {
            result.script("""
                    square[is.na(square)] <- 1  # vegan leaves some indices undefined for an empty visit
                    square[rowSums(x) == 0, rowSums(x) == 0] <- 0""");
        }
        result.script("result <- data.frame(site_visit_code = rownames(x), square, check.names = FALSE)");
        draw(study, distances, result);
    }

    private static ResultTable square(Study study) {
        List<ResultTable.Heading> columns = Stream.concat(
                        Stream.of(new ResultTable.Heading("site_visit_code", "Visit", false, 0)),
                        study.matrix().visits().stream().map(visit -> new ResultTable.Heading(visit, visit, true, 3)))
                .toList();
        return new ResultTable("matrix", study.distanceTitle(), columns, study.size(), () -> {
            Iterator<String> visits = study.matrix().visits().iterator();
            return study.get(Options.INDEX)
                    .rows(study.transformed())
                    .map(row -> Stream.<Object>concat(
                                    Stream.of(Label.visit(visits.next())),
                                    Arrays.stream(row).boxed())
                            .toList());
        });
    }

    private static void draw(Study study, DistanceMatrix distances, ResultBuilder result) {
        List<Integer> shown = alikeTogether(study, study.sample(DRAWN_VISITS));
        List<List<Double>> cells = shown.stream()
                .map(one ->
                        shown.stream().map(other -> distances.get(one, other)).toList())
                .toList();
        Palette palette = new Palette(study.groups());
        result.figure(
                "matrix",
                study.distanceTitle()
                        + " between visits, with like ones put together. Columns are in the order of the rows."
                        + study.transformNote() + study.sampleNote(DRAWN_VISITS),
                new ShadedTable(
                        shown.stream().map(study::visitLabel).toList(),
                        shown.stream()
                                .map(visit -> new ShadedTable.Heading(study.visitLabel(visit), palette.ofVisit(visit)))
                                .toList(),
                        cells,
                        study.distanceTitle(),
                        ShadedTable.highestOf(cells),
                        palette.legend()));
    }

    private static List<Integer> alikeTogether(Study study, List<Integer> sample) {
        if (sample.size() < 2) {
            return sample;
        }
        CommunityMatrix few = study.transformed()
                .select(sample.stream().mapToInt(visit -> visit).toArray());
        Dendrogram tree = Linkage.AVERAGE.cluster(
                study.get(Options.INDEX).between(few, study.computation()), study.computation());
        return Arrays.stream(tree.leafOrder())
                .mapToObj(sample::get)
                .sorted(Comparator.comparingInt(study.groups()::groupOf))
                .toList();
    }
}
