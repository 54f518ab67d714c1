package org.quadrat.ecology.ordination;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.quadrat.ecology.CommunityMatrix;
import org.quadrat.ecology.Computation;
import org.quadrat.ecology.SizeLimit;
import org.quadrat.ecology.UnsuitableDataException;
import org.quadrat.ecology.distance.DistanceMatrix;

/**
 * Non-metric multidimensional scaling: the best of several starts, centred, turned to its principal axes and scaled to the
 * spread of the dissimilarities. {@code converged} says that the best start came to rest before its steps ran out.
 */
public record Nmds(double stress, boolean converged, List<Score> visits, List<Score> taxa) {
    /** Where vegan too warns that the stress is nearly zero. */
    private static final double COLLAPSED_STRESS = 1e-3;

    /** One start is always the principal coordinates. The random ones come on top. */
    public record Settings(int axes, int randomStarts, long seed) {
        /** As in vegan's metaMDS. */
        public static final int USUAL_STARTS = 20;

        public static final int MAX_STARTS = 200;

        public Settings {
            Ordination.checkAxes(axes);
            if (randomStarts < 0 || randomStarts > MAX_STARTS) {
                throw new UnsuitableDataException("The number of random starts must be from 0 to %d, not %d."
                        .formatted(MAX_STARTS, randomStarts));
            }
        }
    }

    private record Solution(double stress, boolean converged, List<double[]> axes) {}

    /** A fit this good means too few visits, or groups that share no taxa and have each shrunk to a point. */
    public boolean collapsed() {
        return stress < COLLAPSED_STRESS;
    }

    /** The matrix is the one that the distances came from, and places the taxa. */
    public static Nmds of(
            CommunityMatrix matrix, DistanceMatrix distances, Settings settings, Computation computation) {
        int size = distances.size();
        int axes = settings.axes();
        SizeLimit.NMDS.check(size);
        if (size <= axes) {
            throw new UnsuitableDataException("NMDS on %d axes needs more than %d visits.".formatted(axes, axes));
        }
        double[] metric = metricStart(distances, axes, computation);
        RankedPairs pairs = new RankedPairs(distances, computation);
        long[] seeds = new SplittableRandom(settings.seed())
                .longs(settings.randomStarts() + 1L)
                .toArray();
        double spread = Math.sqrt(distances.sumOfSquares() / size);
        Solution[] solutions = new Solution[seeds.length];
        computation.forEach("NMDS starts", seeds.length, start -> {
            double[] points = start == 0
                    ? metric
                    : new SplittableRandom(seeds[start])
                            .doubles(metric.length, -1, 1)
                            .toArray();
            Descent descent = new Descent(new Stress(pairs, axes), points);
            boolean converged = descent.run(computation);
            solutions[start] = new Solution(
                    Math.sqrt(descent.height()), converged, principalAxes(descent.position(), axes, spread));
        });
        Solution best = Collections.min(List.of(solutions), Comparator.comparingDouble(Solution::stress));
        List<Score> visits = Score.of(distances.visits(), best.axes());
        return new Nmds(best.stress(), best.converged(), visits, SpeciesScores.of(matrix, visits));
    }

    private static double[] metricStart(DistanceMatrix distances, int axes, Computation computation) {
        List<double[]> found = Pcoa.eigenpairs(distances, axes, computation).stream()
                .map(Pcoa::coordinates)
                .toList();
        return Vectors.of(distances.size() * axes, i -> i % axes < found.size() ? found.get(i % axes)[i / axes] : 0);
    }

    private static List<double[]> principalAxes(double[] points, int axes, double spread) {
        int size = points.length / axes;
        DMatrixRMaj centred = new DMatrixRMaj(IntStream.range(0, axes)
                .mapToObj(axis -> Vectors.centred(Vectors.of(size, visit -> points[visit * axes + axis])))
                .toArray(double[][]::new));
        CommonOps_DDRM.scale(spread / Vectors.length(centred.data), centred);
        return Eigenpair.allOf(CommonOps_DDRM.multTransB(centred, centred, null)).stream()
                .map(direction -> CommonOps_DDRM.mult(DMatrixRMaj.wrap(1, axes, direction.vector), centred, null).data)
                .toList();
    }
}
