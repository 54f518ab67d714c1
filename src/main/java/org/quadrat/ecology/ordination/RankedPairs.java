package org.quadrat.ecology.ordination;

import java.util.stream.IntStream;
import org.quadrat.ecology.Computation;
import org.quadrat.ecology.distance.DistanceMatrix;
import org.quadrat.ecology.distance.PairOrder;

/** The two visits of each pair, by rising dissimilarity. Shared by all the starts of an NMDS. */
final class RankedPairs {
    // The size limit keeps a visit's number within two bytes.
    final char[] firsts;
    final char[] seconds;
    final int[] runEnds;

    RankedPairs(DistanceMatrix distances, Computation computation) {
        PairOrder order = new PairOrder(distances, computation);
        firsts = new char[distances.pairCount()];
        seconds = new char[distances.pairCount()];
        // Each counts up from its run's start while the run is filled.
        runEnds = IntStream.range(0, order.runCount()).map(order::start).toArray();
        for (int first = 0; first < distances.size(); first++) {
            for (int second = first + 1; second < distances.size(); second++) {
                int place = runEnds[order.runOf(distances.offset(first) + second)]++;
                firsts[place] = (char) first;
                seconds[place] = (char) second;
            }
        }
    }
}
