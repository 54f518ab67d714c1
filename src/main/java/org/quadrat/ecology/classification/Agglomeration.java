package org.quadrat.ecology.classification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrat.ecology.Computation;
import org.quadrat.ecology.distance.DistanceMatrix;

/**
 * Joins the two nearest clusters until one is left. A cluster lives in the slot of its first visit and remembers its
 * nearest later cluster. Among equal distances the earliest wins, which gives the tree of R's hclust.
 */
final class Agglomeration {
    private final DistanceMatrix layout;
    private final Linkage linkage;
    private final double[] distances;
    private final int[] sizes;
    private final int[] nodes;
    private final int[] nearest;
    private final double[] toNearest;

    Agglomeration(DistanceMatrix layout, Linkage linkage) {
        this.layout = layout;
        this.linkage = linkage;
        distances = layout.stream()
                .map(distance -> linkage == Linkage.WARD ? distance * distance : distance)
                .toArray();
        sizes = new int[layout.size()];
        Arrays.fill(sizes, 1);
        nodes = IntStream.range(0, sizes.length).toArray();
        nearest = new int[sizes.length];
        toNearest = new double[sizes.length];
    }

    Dendrogram run(Computation computation) {
        int visits = sizes.length;
        IntStream.range(0, visits).forEach(this::findNearest);
        List<Dendrogram.Merge> merges = new ArrayList<>();
        while (merges.size() < visits - 1) {
            computation.report("Clustering", merges.size(), visits - 1);
            int kept = 0;
            for (int slot = 1; slot < visits; slot++) {
                kept = toNearest[slot] < toNearest[kept] ? slot : kept;
            }
            int absorbed = nearest[kept];
            double height = linkage == Linkage.WARD ? Math.sqrt(toNearest[kept]) : toNearest[kept];
            merges.add(new Dendrogram.Merge(
                    Math.min(nodes[kept], nodes[absorbed]),
                    Math.max(nodes[kept], nodes[absorbed]),
                    height,
                    sizes[kept] + sizes[absorbed]));
            nodes[kept] = visits + merges.size() - 1;
            join(kept, absorbed);
        }
        return new Dendrogram(layout.visits(), List.copyOf(merges));
    }

    private void join(int kept, int absorbed) {
        for (int other = 0; other < sizes.length; other++) {
            if (sizes[other] > 0 && other != kept && other != absorbed) {
                double distance = toJoined(kept, absorbed, other);
                distances[layout.pair(kept, other)] = distance;
                if (other < kept && distance < toNearest[other]) {
                    nearest[other] = kept;
                    toNearest[other] = distance;
                }
            }
        }
        sizes[kept] += sizes[absorbed];
        sizes[absorbed] = 0;
        toNearest[absorbed] = Double.POSITIVE_INFINITY;
        for (int slot = 0; slot < absorbed; slot++) {
            if (sizes[slot] > 0 && (nearest[slot] == kept || nearest[slot] == absorbed)) {
                findNearest(slot);
            }
        }
    }

    private double toJoined(int one, int two, int other) {
        double toOne = distances[layout.pair(one, other)];
        double toTwo = distances[layout.pair(two, other)];
        return switch (linkage) {
            case SINGLE -> Math.min(toOne, toTwo);
            case COMPLETE -> Math.max(toOne, toTwo);
            case AVERAGE -> (sizes[one] * toOne + sizes[two] * toTwo) / (sizes[one] + sizes[two]);
            case WARD ->
                ((sizes[one] + sizes[other]) * toOne
                                + (sizes[two] + sizes[other]) * toTwo
                                - sizes[other] * distances[layout.pair(one, two)])
                        / (sizes[one] + sizes[two] + sizes[other]);
        };
    }

    private void findNearest(int slot) {
        int offset = layout.offset(slot);
        double least = Double.POSITIVE_INFINITY;
        for (int later = slot + 1; later < sizes.length; later++) {
            if (distances[offset + later] < least && sizes[later] > 0) {
                least = distances[offset + later];
                nearest[slot] = later;
            }
        }
        toNearest[slot] = least;
    }
}
