package org.quadrat.ecology.classification;

import java.util.stream.IntStream;
import org.quadrat.ecology.CommunityMatrix;
import org.quadrat.ecology.Grouping;
import org.quadrat.ecology.SizeLimit;
import org.quadrat.ecology.SparseRows;

/** How often, and with how much cover, one taxon occurs in each group. */
final class GroupOccurrence {
    private final Grouping groups;
    private final int[] presences;
    private final double[] sums;
    private final int frequency;
    private final double sumOfMeans;

    GroupOccurrence(SparseRows byTaxon, int taxon, Grouping groups) {
        this.groups = groups;
        presences = new int[groups.groupCount()];
        sums = new double[groups.groupCount()];
        frequency = byTaxon.count(taxon);
        double means = 0;
        for (int cell = byTaxon.start(taxon); cell < byTaxon.end(taxon); cell++) {
            int group = groups.groupOf(byTaxon.column(cell));
            presences[group]++;
            sums[group] += byTaxon.value(cell);
            means += byTaxon.value(cell) / groups.size(group);
        }
        sumOfMeans = means;
    }

    static void check(CommunityMatrix matrix, Grouping groups) {
        SizeLimit.FIDELITY.check(matrix.visitCount());
        groups.checkCovers(matrix.visitCount());
        groups.checkFitsTable();
    }

    int presences(int group) {
        return presences[group];
    }

    double constancy(int group) {
        return (double) presences[group] / groups.size(group);
    }

    double meanCover(int group) {
        return sums[group] / groups.size(group);
    }

    double indicatorValue(int group) {
        return presences[group] == 0 ? 0 : constancy(group) * meanCover(group) / sumOfMeans;
    }

    int mostIndicated() {
        int best = 0;
        for (int group = 1; group < presences.length; group++) {
            best = indicatorValue(group) > indicatorValue(best) ? group : best;
        }
        return best;
    }

    double phi(int group) {
        return Fidelity.phi(groups.visitCount(), groups.size(group), frequency, presences[group]);
    }

    /** Phi for each group, as if every group had one visit's weight. */
    double[] equalisedPhi() {
        double constancies = IntStream.range(0, presences.length)
                .mapToDouble(this::constancy)
                .sum();
        return IntStream.range(0, presences.length)
                .mapToDouble(group -> Fidelity.phi(presences.length, 1, constancies, constancy(group)))
                .toArray();
    }
}
