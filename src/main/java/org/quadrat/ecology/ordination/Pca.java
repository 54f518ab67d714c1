package org.quadrat.ecology.ordination;

import java.util.List;
import org.quadrat.ecology.CommunityMatrix;
import org.quadrat.ecology.Computation;
import org.quadrat.ecology.SizeLimit;

/** Principal components of the covariances between taxa, with the scores of vegan's rda in its default scaling. */
public final class Pca {
    private Pca() {}

    public static Ordination of(CommunityMatrix matrix, int axes, Computation computation) {
        int visits = matrix.visitCount();
        SizeLimit.PCA.check(visits);
        CommunityMatrix scaled = matrix.map((visit, taxon, value) -> value / Math.sqrt(visits - 1));
        CentredTable table = new CentredTable(
                scaled,
                Vectors.of(visits, visit -> 1),
                Vectors.scaled(scaled.byTaxon().sums(), 1.0 / visits));
        List<Eigenpair> pairs = table.taxonAxes(axes, computation);
        double stretch = Math.sqrt(Math.sqrt((visits - 1) * table.inertia()));
        return new Ordination(
                Ordination.axes(pairs, table.inertia()),
                Score.of(
                        matrix.visits(),
                        pairs.stream()
                                .map(pair -> Vectors.scaled(table.visitAxis(pair), stretch))
                                .toList()),
                Score.of(
                        matrix.taxa(),
                        pairs.stream()
                                .map(pair ->
                                        Vectors.scaled(pair.vector, stretch * Math.sqrt(pair.value / table.inertia())))
                                .toList()));
    }
}
