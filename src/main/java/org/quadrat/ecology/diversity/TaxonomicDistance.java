package org.quadrat.ecology.diversity;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Distance between taxa from 0 to 100, in equal steps: one for being different taxa, and one for each higher rank at
 * which they differ. As in vegan's {@code taxa2dist}, a rank that joins all the taxa or none of them is left out.
 */
public final class TaxonomicDistance {
    private static final double FURTHEST = 100;

    private final Map<String, List<String>> lineages;
    private final int[] ranks;

    /** Each lineage names the taxon's genus, family and so on, with the same ranks for every taxon. */
    public TaxonomicDistance(Map<String, List<String>> lineages) {
        int[] depths =
                lineages.values().stream().mapToInt(List::size).distinct().toArray();
        if (depths.length > 1) {
            throw new IllegalArgumentException(
                    "Lineages must have the same ranks, but have the lengths " + Arrays.toString(depths));
        }
        this.lineages = Map.copyOf(lineages);
        this.ranks = IntStream.range(0, depths.length == 0 ? 0 : depths[0])
                .filter(rank -> {
                    long names = lineages.values().stream()
                            .map(lineage -> lineage.get(rank))
                            .distinct()
                            .count();
                    return names > 1 && names < lineages.size();
                })
                .toArray();
    }

    /** The mean distance between two random points of cover. Each step adds the Simpson index at its rank. */
    double raoEntropy(List<String> taxa, double[] abundances) {
        if (taxa.isEmpty()) {
            return Double.NaN;
        }
        double steps = simpson(taxa, abundances, taxon -> taxon);
        for (int rank : ranks) {
            steps += simpson(taxa, abundances, taxon -> lineage(taxon).get(rank));
        }
        return steps * FURTHEST / (ranks.length + 1);
    }

    private List<String> lineage(String taxon) {
        List<String> lineage = lineages.get(taxon);
        if (lineage == null) {
            throw new IllegalArgumentException("No lineage was given for " + taxon);
        }
        return lineage;
    }

    private static double simpson(List<String> taxa, double[] abundances, UnaryOperator<String> parent) {
        return 1
                - CoverShares.of(taxa, abundances, parent).values().stream()
                        .mapToDouble(share -> share * share)
                        .sum();
    }
}
