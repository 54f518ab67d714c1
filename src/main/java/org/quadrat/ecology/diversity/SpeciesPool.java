package org.quadrat.ecology.diversity;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.quadrat.ecology.CommunityMatrix;
import org.quadrat.ecology.Computation;
import org.quadrat.ecology.SizeLimit;
import org.quadrat.ecology.SparseRows;

/** Estimates of the number of taxa, seen and unseen, from their incidence. Those of vegan's specpool. */
public record SpeciesPool(
        int observed, Estimate chao, Estimate firstJackknife, double secondJackknife, Estimate bootstrap) {

    public record Estimate(double richness, double standardError) {}

    public static SpeciesPool of(CommunityMatrix matrix, Computation computation) {
        SizeLimit.ACCUMULATION.check(matrix.visitCount());
        double n = matrix.visitCount();
        int[] present = IntStream.range(0, matrix.taxonCount())
                .filter(taxon -> matrix.byTaxon().count(taxon) > 0)
                .toArray();
        SparseRows byTaxon = matrix.byTaxon().rows(present).map((taxon, visit, value) -> 1);
        SparseRows byVisit = byTaxon.transposed();
        int observed = present.length;
        double[] isSingle = Arrays.stream(byTaxon.sums())
                .map(frequency -> frequency == 1 ? 1 : 0)
                .toArray();
        double singles = Arrays.stream(isSingle).sum();
        double doubles = Arrays.stream(byTaxon.sums())
                .map(frequency -> frequency == 2 ? 1 : 0)
                .sum();
        double correction = (n - 1) / n;
        double singlesSquared = Arrays.stream(byVisit.times(isSingle))
                .map(count -> count * count)
                .sum();
        return new SpeciesPool(
                observed,
                chao(observed, singles, doubles, correction),
                new Estimate(observed + singles * correction, Math.sqrt((singlesSquared - singles / n) * correction)),
                n == 1 ? observed : observed + singles * (2 * n - 3) / n - doubles * (n - 2) * (n - 2) / (n * (n - 1)),
                bootstrap(byTaxon, byVisit, computation));
    }

    private static Estimate chao(int observed, double singles, double doubles, double correction) {
        if (singles == 0) {
            return new Estimate(observed, 0);
        }
        if (doubles > 0) {
            double ratio = singles / doubles;
            double variance = singles * correction * ratio * (0.5 + correction * ratio * (1 + ratio / 4));
            return new Estimate(observed + correction * singles * ratio / 2, Math.sqrt(variance));
        }
        double unseen = correction * singles * (singles - 1) / 2;
        double spread = singles * Math.pow(2 * singles - 1, 2) - Math.pow(singles, 4) / (observed + unseen);
        return new Estimate(observed + unseen, Math.sqrt(unseen + correction * correction * spread / 4));
    }

    private static Estimate bootstrap(SparseRows byTaxon, SparseRows byVisit, Computation computation) {
        int n = byVisit.rowCount();
        int taxa = byTaxon.rowCount();
        double[] missed = IntStream.rangeClosed(0, n)
                .mapToDouble(frequency -> Math.pow(1 - (double) frequency / n, n))
                .toArray();
        double[] covariances = new double[taxa];
        computation.forEach("Species pool", taxa, taxon -> {
            int[] together = new int[taxa];
            for (int presence = byTaxon.start(taxon); presence < byTaxon.end(taxon); presence++) {
                int visit = byTaxon.column(presence);
                for (int cell = byVisit.start(visit); cell < byVisit.end(visit); cell++) {
                    together[byVisit.column(cell)]++;
                }
            }
            int frequency = byTaxon.count(taxon);
            for (int other = 0; other < taxa; other++) {
                int otherFrequency = byTaxon.count(other);
                covariances[taxon] += missed[frequency + otherFrequency - together[other]]
                        - missed[frequency] * missed[otherFrequency];
            }
        });
        double unseen = IntStream.range(0, taxa)
                .mapToDouble(taxon -> missed[byTaxon.count(taxon)])
                .sum();
        return new Estimate(
                taxa + unseen, Math.sqrt(Math.max(0, Arrays.stream(covariances).sum())));
    }
}
