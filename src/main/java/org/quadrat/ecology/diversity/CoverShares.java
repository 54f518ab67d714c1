package org.quadrat.ecology.diversity;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.quadrat.ecology.CommunityMatrix;

/** Cover-weighted shares of the classes of a trait, such as habit or nativity. */
public final class CoverShares {
    private CoverShares() {}

    /** Each class's share of the total cover, sorted by class. */
    public static Map<String, Double> of(CommunityMatrix matrix, UnaryOperator<String> classOfTaxon) {
        return of(matrix.taxa(), matrix.byTaxon().sums(), classOfTaxon);
    }

    static Map<String, Double> of(List<String> taxa, double[] abundances, UnaryOperator<String> classOfTaxon) {
        double total = Arrays.stream(abundances).sum();
        Map<String, Double> shares = new TreeMap<>();
        for (int taxon = 0; taxon < abundances.length; taxon++) {
            shares.merge(classOfTaxon.apply(taxa.get(taxon)), abundances[taxon], Double::sum);
        }
        shares.replaceAll((name, abundance) -> abundance / total);
        return shares;
    }
}
