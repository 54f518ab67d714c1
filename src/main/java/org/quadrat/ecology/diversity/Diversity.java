package org.quadrat.ecology.diversity;

import java.util.List;
import java.util.stream.IntStream;
import org.quadrat.ecology.CommunityMatrix;
import org.quadrat.ecology.SizeLimit;
import org.quadrat.ecology.SparseRows;

/** Diversity of each visit in the matrix's order, its mean where defined, and that of all visits summed. */
public record Diversity(List<DiversityIndices> byVisit, DiversityIndices mean, DiversityIndices pooled) {

    public static Diversity of(CommunityMatrix matrix, TaxonomicDistance distance) {
        SizeLimit.DIVERSITY.check(matrix.visitCount());
        SparseRows rows = matrix.byVisit();
        List<DiversityIndices> byVisit = IntStream.range(0, matrix.visitCount())
                .mapToObj(visit -> indices(
                        IntStream.range(rows.start(visit), rows.end(visit))
                                .mapToObj(cell -> matrix.taxa().get(rows.column(cell)))
                                .toList(),
                        rows.values(visit),
                        distance))
                .toList();
        List<RankAbundance> pool = RankAbundance.of(matrix);
        DiversityIndices pooled = indices(
                pool.stream().map(RankAbundance::taxon).toList(),
                pool.stream().mapToDouble(RankAbundance::abundance).toArray(),
                distance);
        return new Diversity(byVisit, DiversityIndices.mean(byVisit), pooled);
    }

    private static DiversityIndices indices(List<String> taxa, double[] abundances, TaxonomicDistance distance) {
        return DiversityIndices.of(abundances, distance.raoEntropy(taxa, abundances));
    }
}
