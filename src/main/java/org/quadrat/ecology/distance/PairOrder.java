package org.quadrat.ecology.distance;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import org.quadrat.ecology.Computation;

/** The pairs of a distance matrix from the nearest to the furthest, in runs of equal distance. */
public final class PairOrder {
    private final int[] runs;
    private final int[] runEnds;

    public PairOrder(DistanceMatrix distances, Computation computation) {
        computation.report("Ranking", 0, 0);
        double[] distinct = distances.stream().toArray();
        Arrays.sort(distinct);
        IntArrayList ends = new IntArrayList();
        for (int place = 1; place <= distinct.length; place++) {
            if (place == distinct.length || distinct[place] != distinct[place - 1]) {
                distinct[ends.size()] = distinct[place - 1];
                ends.add(place);
            }
        }
        runEnds = ends.toArray();
        runs = new int[distances.pairCount()];
        computation.forEach("Ranking", distances.size(), visit -> {
            for (int pair = distances.offset(visit) + visit + 1;
                    pair < distances.offset(visit) + distances.size();
                    pair++) {
                runs[pair] = Arrays.binarySearch(distinct, 0, runEnds.length, distances.at(pair));
            }
        });
    }

    public int runCount() {
        return runEnds.length;
    }

    public int runOf(int pair) {
        return runs[pair];
    }

    /** How many pairs are nearer than those of the run. */
    public int start(int run) {
        return run == 0 ? 0 : runEnds[run - 1];
    }

    public int end(int run) {
        return runEnds[run];
    }

    /** The rank of each pair's distance from 1, with tied pairs sharing their mean rank. */
    public static DistanceMatrix ranks(DistanceMatrix distances, Computation computation) {
        PairOrder order = new PairOrder(distances, computation);
        double[] ranks = new double[distances.pairCount()];
        Arrays.setAll(ranks, pair -> (order.start(order.runOf(pair)) + 1.0 + order.end(order.runOf(pair))) / 2);
        return new DistanceMatrix(distances.visits(), ranks);
    }
}
