package org.quadrat.archive.census;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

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
            double percent = percent(other);
            if (percent > 0
                    && !other.equals(subject)
                    && (best.size() < most || percent >= best.element().percent())) {
                best.add(new Resemblance(
                        other.visit,
                        percent,
                        sharedTaxa(other),
                        !other.setting.coverType().equals(subject.setting.coverType())));
                if (best.size() > most) {
                    best.remove();
                }
            }
        }
        return best.stream().sorted(LIKEST_FIRST).toList();
    }

    private double percent(Releve other) {
        double shared = 0;
        double sum = total;
        for (int index = 0; index < other.taxa.length; index++) {
            float weight = weight(other.covers[index]);
            sum += weight;
            shared += Math.min(weights[other.taxa[index]], weight);
        }
        return 100 * 2 * shared / sum;
    }

    private int sharedTaxa(Releve other) {
        return (int) IntStream.range(0, other.taxa.length)
                .filter(index -> weights[other.taxa[index]] > 0 && weight(other.covers[index]) > 0)
                .count();
    }

    private static float weight(float cover) {
        return cover > 0 ? cover : cover == 0 ? TRACE : 0;
    }
}
