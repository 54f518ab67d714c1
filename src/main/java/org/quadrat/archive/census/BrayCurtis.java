package org.quadrat.archive.census;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** The similarity of one relevé to others: twice the cover that they share, over the sum of their covers. */
final class BrayCurtis {
    /** What a trace weighs, as in the community matrix. */
    private static final float TRACE = 0.1f;

    private static final Comparator<Resemblance> LIKEST_FIRST =
            Comparator.comparingDouble(Resemblance::percent).reversed().thenComparing(Resemblance::visit);

    private final Releve subject;
    private final float[] weights;
    private final double total;

    BrayCurtis(Releve subject, int taxa) {
        this.subject = subject;
        weights = new float[taxa];
        double sum = 0;
        for (int index = 0; index < subject.taxa.length; index++) {
            weights[subject.taxa[index]] = weight(subject.covers[index]);
            sum += weight(subject.covers[index]);
        }
        total = sum;
    }

    List<Resemblance> likest(List<Releve> releves, int most) {
        PriorityQueue<Resemblance> best = new PriorityQueue<>(LIKEST_FIRST.reversed());
        for (Releve other : releves) {
            Resemblance found = to(other);
            if (found.sharedTaxa() > 0
                    && !other.equals(subject)
                    && (best.size() < most || LIKEST_FIRST.compare(found, best.element()) < 0)) {
                best.add(found);
                if (best.size() > most) {
                    best.remove();
                }
            }
        }
        return best.stream().sorted(LIKEST_FIRST).toList();
    }

    private Resemblance to(Releve other) {
        double shared = 0;
        double sum = total;
        int sharedTaxa = 0;
        for (int index = 0; index < other.taxa.length; index++) {
            float weight = weight(other.covers[index]);
            float own = weights[other.taxa[index]];
            sum += weight;
            if (own > 0 && weight > 0) {
                shared += Math.min(own, weight);
                sharedTaxa++;
            }
        }
        return new Resemblance(
                other.visit,
                100 * 2 * shared / sum,
                sharedTaxa,
                !other.setting.coverType().equals(subject.setting.coverType()));
    }

    private static float weight(float cover) {
        return cover > 0 ? cover : cover == 0 ? TRACE : 0;
    }
}
