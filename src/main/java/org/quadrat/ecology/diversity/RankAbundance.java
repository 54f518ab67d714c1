package org.quadrat.ecology.diversity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrat.ecology.CommunityMatrix;

/** A point of the rank-abundance curve: a taxon's summed value, its share of the total, and the shares up to it. */
public record RankAbundance(int rank, String taxon, double abundance, double share, double accumulatedShare) {

    /** Sums of traces that are equal in theory differ in their last bits, which must not decide their order. */
    private static final double TIE = 1e-9;

    /** From the most abundant taxon, which has rank 1. Ties keep the matrix's order. */
    public static List<RankAbundance> of(CommunityMatrix matrix) {
        double[] sums = matrix.byTaxon().sums();
        double total = Arrays.stream(sums).sum();
        List<Integer> ranked = IntStream.range(0, sums.length)
                .filter(taxon -> sums[taxon] > 0)
                .boxed()
                .sorted(Comparator.comparingLong(taxon -> -Math.round(sums[taxon] / TIE)))
                .toList();
        List<RankAbundance> curve = new ArrayList<>();
        double accumulated = 0;
        for (int taxon : ranked) {
            accumulated += sums[taxon];
            curve.add(new RankAbundance(
                    curve.size() + 1, matrix.taxa().get(taxon), sums[taxon], sums[taxon] / total, accumulated / total));
        }
        return List.copyOf(curve);
    }
}
