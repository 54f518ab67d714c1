package org.quadrat.ecology.significance;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.quadrat.ecology.Computation;
import org.quadrat.ecology.Grouping;
import org.quadrat.ecology.Permutations;
import org.quadrat.ecology.SizeLimit;
import org.quadrat.ecology.distance.DistanceMatrix;
import org.quadrat.ecology.distance.PairOrder;

/** Analysis of similarities. The statistic R runs from −1 to 1, and is near 0 when the groups mean nothing. */
public record Anosim(double statistic, double pValue, int permutations, double meanRankBetween, double meanRankWithin) {

    public static Anosim test(
            DistanceMatrix distances, Grouping groups, Permutations permutations, Computation computation) {
        SizeLimit.ANOSIM.check(distances.size());
        WithinGroups.checkTestable(distances, groups);
        DistanceMatrix ranks = PairOrder.ranks(distances, computation);
        MeanRanks observed = MeanRanks.of(ranks, groups);
        double pValue = permutations.pValue(
                ranks.size(),
                observed.statistic(),
                computation,
                order -> MeanRanks.of(ranks, groups.permuted(order)).statistic());
        return new Anosim(observed.statistic(), pValue, permutations.count(), observed.between(), observed.within());
    }

    private record MeanRanks(double between, double within, double pairs) {
        static MeanRanks of(DistanceMatrix ranks, Grouping groups) {
            double pairs = ranks.pairCount();
            double pairsWithin = IntStream.range(0, groups.groupCount())
                    .mapToDouble(group -> groups.size(group) * (groups.size(group) - 1.0) / 2)
                    .sum();
            double within = Arrays.stream(WithinGroups.sums(ranks, groups, /* squared= */ false))
                    .sum();
            return new MeanRanks(
                    (pairs * (pairs + 1) / 2 - within) / (pairs - pairsWithin), within / pairsWithin, pairs);
        }

        double statistic() {
            return (between - within) / (pairs / 2);
        }
    }
}
