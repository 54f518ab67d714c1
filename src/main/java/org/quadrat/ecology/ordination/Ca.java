package org.quadrat.ecology.ordination;

import java.util.Arrays;
import java.util.List;
import org.quadrat.ecology.CommunityMatrix;
import org.quadrat.ecology.Computation;
import org.quadrat.ecology.SizeLimit;
import org.quadrat.ecology.UnsuitableDataException;

/** Correspondence analysis, with the scores of vegan's cca in its default scaling: taxa at the mean of their visits. */
public final class Ca {
    private Ca() {}

    public static Ordination of(CommunityMatrix matrix, int axes, Computation computation) {
        SizeLimit.CA.check(matrix.visitCount());
        List<String> empty = matrix.emptyVisits();
        if (!empty.isEmpty()) {
            throw new UnsuitableDataException(
                    "CA cannot place a visit with no taxa, such as %s. Leave out the empty visits."
                            .formatted(empty.get(0)));
        }
        double total = Arrays.stream(matrix.byVisit().sums()).sum();
        double[] visitWeights = Vectors.scaled(matrix.byVisit().sums(), 1 / total);
        double[] taxonWeights = Vectors.scaled(matrix.byTaxon().sums(), 1 / total);
        double[] visitRoots = Arrays.stream(visitWeights).map(Math::sqrt).toArray();
        double[] taxonRoots = Arrays.stream(taxonWeights).map(Math::sqrt).toArray();
        CentredTable table = new CentredTable(
                matrix.map((visit, taxon, value) -> value / total / (visitRoots[visit] * taxonRoots[taxon])),
                visitRoots,
                taxonRoots);
        List<Eigenpair> pairs = table.taxonAxes(axes, computation);
        List<double[]> visitAxes = pairs.stream()
                .map(table::visitAxis)
                .map(axis -> Vectors.of(axis.length, visit -> axis[visit] / visitRoots[visit]))
                .toList();
        return new Ordination(
                Ordination.axes(pairs, table.inertia()),
                Score.of(matrix.visits(), visitAxes, visitWeights),
                Score.of(
                        matrix.taxa(),
                        visitAxes.stream()
                                .map(axis -> SpeciesScores.weightedAverages(matrix, axis))
                                .toList(),
                        taxonWeights));
    }
}
