package org.quadrat.ecology;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import org.quadrat.ecology.distance.Dissimilarity;
import org.quadrat.ecology.distance.DistanceMatrix;

/** Small invented communities. */
public final class Communities {
    private Communities() {}

    public static Computation twoThreads() {
        return new Computation(ForkJoinPool.commonPool(), 2);
    }

    /** Each row lists a visit's covers. Visits are named v0, v1 and taxa a, b. */
    public static CommunityMatrix of(String... rows) {
        CommunityMatrixBuilder builder = CommunityMatrix.builder();
        for (int visit = 0; visit < rows.length; visit++) {
            String[] covers = rows[visit].split(" ");
            for (int taxon = 0; taxon < covers.length; taxon++) {
                builder.add("v" + visit, Character.toString('a' + taxon), Double.parseDouble(covers[taxon]));
            }
        }
        return builder.build();
    }

    /** Each visit draws its taxa from a window that moves along a gradient. */
    public static CommunityMatrix gradient(int visits, int taxa, int draws, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        CommunityMatrixBuilder builder = CommunityMatrix.builder();
        for (int visit = 0; visit < visits; visit++) {
            for (int draw = 0; draw < draws; draw++) {
                builder.add(
                        "v" + visit,
                        "t" + (int) (taxa * (0.7 * visit / visits + 0.3 * random.nextDouble())),
                        random.nextInt(1, 40));
            }
        }
        return builder.build();
    }

    public static DistanceMatrix bray(CommunityMatrix matrix) {
        return Dissimilarity.BRAY.between(matrix, twoThreads());
    }

    public static Grouping groups(String labels) {
        return Grouping.of(List.of(labels.split(" ")));
    }
}
