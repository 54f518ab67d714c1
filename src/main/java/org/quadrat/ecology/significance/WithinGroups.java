package org.quadrat.ecology.significance;

import org.quadrat.ecology.Grouping;
import org.quadrat.ecology.UnsuitableDataException;
import org.quadrat.ecology.distance.DistanceMatrix;

/** Sums over the pairs of visits that share a group. The other pairs, which are most, are never read. */
final class WithinGroups {
    private WithinGroups() {}

    static void checkTestable(DistanceMatrix distances, Grouping groups) {
        groups.checkCovers(distances.size());
        groups.checkComparable();
        if (groups.groupCount() == groups.visitCount()) {
            throw new UnsuitableDataException(
                    "Every visit is alone in its group, so there is no variation within groups to compare with.");
        }
        distances.checkDiffers();
    }

    /** For each group, the sum of its distances or of their squares. */
    static double[] sums(DistanceMatrix distances, Grouping groups, boolean squared) {
        int[] next = new int[groups.groupCount()];
        for (int group = 1; group < next.length; group++) {
            next[group] = next[group - 1] + groups.size(group - 1);
        }
        int[] byGroup = new int[groups.visitCount()];
        for (int visit = 0; visit < byGroup.length; visit++) {
            byGroup[next[groups.groupOf(visit)]++] = visit;
        }
        double[] sums = new double[groups.groupCount()];
        for (int place = 0; place < byGroup.length; place++) {
            int group = groups.groupOf(byGroup[place]);
            int offset = distances.offset(byGroup[place]);
            double sum = 0;
            for (int later = place + 1; later < next[group]; later++) {
                double distance = distances.at(offset + byGroup[later]);
                sum += squared ? distance * distance : distance;
            }
            sums[group] += sum;
        }
        return sums;
    }
}
