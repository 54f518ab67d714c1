package org.quadrat.archive.occurrence;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;

/**
 * Finds the relevés most similar to one: by twice the cover that they share, over the sum of their covers. It goes through
 * the holders of the subject's taxa, greatest cover first, and passes over those that could not beat the best so far.
 */
final class BrayCurtis implements ReleveSet.Holders {

    /** What a trace weighs, as in the community matrix. */
    private static final float TRACE = 0.1f;

    /** So that rounding cannot pass over a tie. */
    private static final double MARGIN_PERCENT = 1e-6;

    private static final Comparator<Similarity> LIKEST_FIRST =
            Comparator.comparingDouble(Similarity::percent).reversed().thenComparing(Similarity::visit);

    private final Releve subject;
    private final int most;
    private final float[] weights;
    private final double total;
    private final TreeSet<Similarity> best = new TreeSet<>(LIKEST_FIRST);
    private double percentToBeat;

    /** The subject's weight of the taxon in hand, and that with those of the taxa still to come. */
    private float inHand;

    private double remaining;

    BrayCurtis(Releve subject, int taxa, int most) {
        this.subject = subject;
        this.most = most;
        weights = new float[taxa];
        double sum = 0;
        for (int index = 0; index < subject.taxa.length; index++) {
            weights[subject.taxa[index]] = weight(subject.covers[index]);
            sum += weight(subject.covers[index]);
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
        return List.copyOf(best);
    }

    /** At best it has every taxon to come just as the subject has, and no other. If it holds an earlier one, it was judged then. */
    @Override
    public boolean wants(float cover) {
        float weight = weight(cover);
        double later = remaining - inHand;
        return 100 * 2 * (later + Math.min(inHand, weight)) >= percentToBeat * (total + later + weight);
    }

    @Override
    public void take(Releve other) {
        double shared = 0;
        double sum = total;
        int sharedTaxa = 0;
        for (int index = 0; index < other.taxa.length; index++) {
            float weight = weight(other.covers[index]);
            float common = Math.min(weights[other.taxa[index]], weight);
            sum += weight;
            shared += common;
            sharedTaxa += common > 0 ? 1 : 0;
        }
        double percent = 100 * 2 * shared / sum;
        if (percent > percentToBeat && !other.equals(subject)) {
            best.add(new Similarity(
                    other.visit, percent, sharedTaxa, !other.setting.coverType().equals(subject.setting.coverType())));
            if (best.size() > most) {
                best.pollLast();
            }
            percentToBeat = best.size() < most ? 0 : best.last().percent() - MARGIN_PERCENT;
        }
    }

    private static float weight(float cover) {
        return cover > 0 ? cover : cover == 0 ? TRACE : 0;
    }
}
