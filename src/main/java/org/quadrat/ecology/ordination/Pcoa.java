package org.quadrat.ecology.ordination;

import java.util.List;
import org.quadrat.ecology.CommunityMatrix;
import org.quadrat.ecology.Computation;
import org.quadrat.ecology.SizeLimit;
import org.quadrat.ecology.distance.DistanceMatrix;

/** Principal coordinates, as R's cmdscale gives them. The inertia is the sum of all eigenvalues, the negative ones too. */
public final class Pcoa {
    /** Fixed, so that the sums round alike on any number of threads. */
    private static final int STRIPES = 8;

    private Pcoa() {}

    /** The matrix is the one that the distances came from, and places the taxa. */
    public static Ordination of(CommunityMatrix matrix, DistanceMatrix distances, int axes, Computation computation) {
        SizeLimit.PCOA.check(distances.size());
        List<Eigenpair> pairs = eigenpairs(distances, axes, computation);
        List<Score> visits = Score.of(
                distances.visits(), pairs.stream().map(Pcoa::coordinates).toList());
        return new Ordination(
                Ordination.axes(pairs, distances.sumOfSquares() / distances.size()),
                visits,
                SpeciesScores.of(matrix, visits));
    }

    static List<Eigenpair> eigenpairs(DistanceMatrix distances, int axes, Computation computation) {
        distances.checkDiffers();
        return Lanczos.largest(
                axes, distances.size(), vector -> doubleCentredTimes(distances, vector, computation), computation);
    }

    static double[] coordinates(Eigenpair pair) {
        return Vectors.scaled(pair.vector, Math.sqrt(pair.value));
    }

    private static double[] doubleCentredTimes(DistanceMatrix distances, double[] vector, Computation computation) {
        double[] centred = Vectors.centred(vector);
        double[][] parts = new double[STRIPES][vector.length];
        computation.share(STRIPES, stripe -> {
            for (int visit = stripe; visit < vector.length; visit += STRIPES) {
                addPairsOf(visit, distances, centred, parts[stripe]);
            }
        });
        double[] product = new double[vector.length];
        for (double[] part : parts) {
            Vectors.add(product, -0.5, part);
        }
        return Vectors.centred(product);
    }

    private static void addPairsOf(int visit, DistanceMatrix distances, double[] vector, double[] product) {
        int offset = distances.offset(visit);
        double own = vector[visit];
        double sum = 0;
        for (int later = visit + 1; later < vector.length; later++) {
            double distance = distances.at(offset + later);
            double squared = distance * distance;
            sum += squared * vector[later];
            product[later] += squared * own;
        }
        product[visit] += sum;
    }
}
