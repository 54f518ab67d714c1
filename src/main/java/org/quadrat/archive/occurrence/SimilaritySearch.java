package org.quadrat.archive.occurrence;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.quadrat.ecology.CommunityMatrix;
import org.quadrat.ecology.CommunityMatrixBuilder;
import org.quadrat.ecology.distance.Dissimilarity;

/**
 * Finds the relevés most similar to one, without comparing it with all. It goes through the holders of the subject's taxa,
 * greatest cover first, and passes over those that could not share as much as the best so far. The search only chooses:
 * the figures that it gives are those of {@link Dissimilarity#BRAY}, as in an analysis.
 */
final class SimilaritySearch implements ReleveSet.Holders {
    /** @param percent twice the cover that it shares with the subject, over the sum of their covers */
    private record Contender(Releve releve, double percent, int sharedTaxa) {}

    /** So that rounding cannot pass over a tie. */
    private static final double MARGIN_PERCENT = 1e-6;

    private static final Comparator<Contender> LIKEST_FIRST =
            Comparator.comparingDouble(Contender::percent).reversed().thenComparing(it -> it.releve().visit);

    private final Releve subject;
    private final int most;
    private final float[] weights;
    private final double total;
    private final TreeSet<Contender> best = new TreeSet<>(LIKEST_FIRST);
    private double percentToBeat;

    /** The subject's weight of the taxon in hand, and that with those of the taxa still to come. */
    private float inHand;

    private double remaining;

    SimilaritySearch(Releve subject, int taxa, int most) {
        this.subject = subject;
        this.most = most;
        weights = new float[taxa];
        double sum = 0;
        for (int index = 0; index < subject.taxa.length; index++) {
            weights[subject.taxa[index]] = subject.weight(index);
            sum += subject.weight(index);
        }
        total = sum;
    }

    List<Similarity> likest(List<ReleveSet> sets) {
        remaining = total;
        for (int taxon : Arrays.stream(subject.taxa)
                .boxed()
                .sorted(Comparator.comparing(it -> -weights[it]))
                .toList()) {
            inHand = weights[taxon];
            if (most == 0 || inHand == 0 || !wants(inHand)) {
                break;
            }
            sets.forEach(set -> set.showHolders(taxon, this));
            remaining -= inHand;
        }
        return best.stream().map(this::measured).toList();
    }

    /** At best it has every taxon to come just as the subject has, and no other. If it holds an earlier one, it was judged then. */
    @Override
    public boolean wants(float weight) {
        double later = remaining - inHand;
        return 100 * 2 * (later + Math.min(inHand, weight)) >= percentToBeat * (total + later + weight);
    }

    @Override
    public void take(Releve other) {
        double shared = 0;
        double sum = total;
        int sharedTaxa = 0;
        for (int index = 0; index < other.taxa.length; index++) {
            float weight = other.weight(index);
            float common = Math.min(weights[other.taxa[index]], weight);
            sum += weight;
            shared += common;
            sharedTaxa += common > 0 ? 1 : 0;
        }
        double percent = 100 * 2 * shared / sum;
        if (percent > percentToBeat && !other.equals(subject)) {
            best.add(new Contender(other, percent, sharedTaxa));
            if (best.size() > most) {
                best.pollLast();
            }
            percentToBeat = best.size() < most ? 0 : best.last().percent() - MARGIN_PERCENT;
        }
    }

    private Similarity measured(Contender found) {
        Releve other = found.releve();
        CommunityMatrixBuilder pair = CommunityMatrix.builder();
        for (Releve releve : List.of(subject, other)) {
            for (int index = 0; index < releve.taxa.length; index++) {
                pair.add(releve.visit, String.valueOf(releve.taxa[index]), releve.weight(index));
            }
        }
        double[] fromSubject = Dissimilarity.BRAY.rows(pair.build()).findFirst().orElseThrow();
        return new Similarity(
                other.visit,
                100 * (1 - fromSubject[1]),
                found.sharedTaxa(),
                !other.setting.coverType().equals(subject.setting.coverType()));
    }
}
