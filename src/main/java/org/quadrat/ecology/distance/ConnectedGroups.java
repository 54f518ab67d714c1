package org.quadrat.ecology.distance;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.quadrat.ecology.CommunityMatrix;
import org.quadrat.ecology.Grouping;
import org.quadrat.ecology.SparseRows;

/** Groups of visits that are linked by chains of shared taxa. Ordination cannot place one such group against another. */
public final class ConnectedGroups {
    private ConnectedGroups() {}

    /** One group when the data are connected. An empty visit is a group of its own. */
    public static Grouping of(CommunityMatrix matrix) {
        int[] parents = IntStream.range(0, matrix.visitCount()).toArray();
        SparseRows byTaxon = matrix.byTaxon();
        for (int taxon = 0; taxon < matrix.taxonCount(); taxon++) {
            for (int cell = byTaxon.start(taxon) + 1; cell < byTaxon.end(taxon); cell++) {
                int joined = root(parents, byTaxon.column(cell - 1));
                parents[root(parents, byTaxon.column(cell))] = joined;
            }
        }
        return Grouping.numbered(IntStream.range(0, parents.length)
                .map(visit -> root(parents, visit))
                .toArray());
    }

    /** The matrix of the group with the most visits, or of the first such group. */
    public static CommunityMatrix largest(CommunityMatrix matrix) {
        return matrix.select(visitsOfLargest(matrix));
    }

    public static int[] visitsOfLargest(CommunityMatrix matrix) {
        Grouping groups = of(matrix);
        return IntStream.range(0, groups.groupCount())
                .boxed()
                .max(Comparator.comparingInt(groups::size))
                .map(groups::members)
                .orElse(new int[0]);
    }

    private static int root(int[] parents, int visit) {
        int node = visit;
        while (parents[node] != node) {
            parents[node] = parents[parents[node]];
            node = parents[node];
        }
        return node;
    }
}
