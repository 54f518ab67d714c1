package org.quadrat.ecology.diversity;

import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;
import org.quadrat.ecology.CommunityMatrix;
import org.quadrat.ecology.Computation;
import org.quadrat.ecology.Permutations;
import org.quadrat.ecology.SizeLimit;
import org.quadrat.ecology.SparseRows;

/** The species accumulation curve averaged over random orders of the visits, with the spread among those orders. */
public final class RandomAccumulation {
    private RandomAccumulation() {}

    public static List<AccumulationPoint> of(
            CommunityMatrix matrix, Permutations permutations, Computation computation) {
        int visits = matrix.visitCount();
        SizeLimit.ACCUMULATION.check(visits);
        SparseRows rows = matrix.byVisit();
        // Whole numbers add up to the same in any order, so threads cannot change the result.
        AtomicLongArray sums = new AtomicLongArray(visits);
        AtomicLongArray squares = new AtomicLongArray(visits);
        permutations.forEach(visits, computation, order -> {
            boolean[] seen = new boolean[matrix.taxonCount()];
            long richness = 0;
            for (int step = 0; step < visits; step++) {
                for (int cell = rows.start(order[step]); cell < rows.end(order[step]); cell++) {
                    richness += seen[rows.column(cell)] ? 0 : 1;
                    seen[rows.column(cell)] = true;
                }
                sums.addAndGet(step, richness);
                squares.addAndGet(step, richness * richness);
            }
        });
        int count = permutations.count();
        return IntStream.range(0, visits)
                .mapToObj(step -> {
                    long sum = sums.get(step);
                    double variance = (count * squares.get(step) - sum * sum) / (count * (count - 1.0));
                    return new AccumulationPoint(step + 1, (double) sum / count, Math.sqrt(variance));
                })
                .toList();
    }
}
