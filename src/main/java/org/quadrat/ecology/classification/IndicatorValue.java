package org.quadrat.ecology.classification;

import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.quadrat.ecology.CommunityMatrix;
import org.quadrat.ecology.Computation;
import org.quadrat.ecology.Grouping;
import org.quadrat.ecology.Permutations;

/**
 * Dufrêne and Legendre's indicator value of a taxon, from 0 to 1: the group in which it is highest, that value, its
 * p-value, and the values in all groups.
 */
public record IndicatorValue(String taxon, String group, double value, double pValue, List<Double> byGroup) {

    /** One for each taxon, in the matrix's order. */
    public static List<IndicatorValue> of(
            CommunityMatrix matrix, Grouping groups, Permutations permutations, Computation computation) {
        GroupOccurrence.check(matrix, groups);
        groups.checkComparable();
        double[] observed = highest(matrix, groups);
        AtomicIntegerArray reached = new AtomicIntegerArray(observed.length);
        permutations.forEach(matrix.visitCount(), computation, order -> {
            double[] permuted = highest(matrix, groups.permuted(order));
            for (int taxon = 0; taxon < observed.length; taxon++) {
                if (Permutations.reaches(permuted[taxon], observed[taxon])) {
                    reached.incrementAndGet(taxon);
                }
            }
        });
        return IntStream.range(0, observed.length)
                .mapToObj(taxon -> {
                    GroupOccurrence occurrence = new GroupOccurrence(matrix.byTaxon(), taxon, groups);
                    return new IndicatorValue(
                            matrix.taxa().get(taxon),
                            groups.labels().get(occurrence.mostIndicated()),
                            observed[taxon],
                            permutations.pValue(reached.get(taxon)),
                            IntStream.range(0, groups.groupCount())
                                    .mapToObj(occurrence::indicatorValue)
                                    .toList());
                })
                .toList();
    }

    private static double[] highest(CommunityMatrix matrix, Grouping groups) {
        double[] highest = new double[matrix.taxonCount()];
        for (int taxon = 0; taxon < highest.length; taxon++) {
            GroupOccurrence occurrence = new GroupOccurrence(matrix.byTaxon(), taxon, groups);
            highest[taxon] = occurrence.indicatorValue(occurrence.mostIndicated());
        }
        return highest;
    }
}
