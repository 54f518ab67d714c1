package org.quadrat.ecology.ordination;

import java.util.Arrays;

/**
 * Fits rising values to distances that are listed by rising dissimilarity. Tied dissimilarities may get different
 * values (Kruskal's primary approach). Holds working arrays, so each thread needs its own.
 */
final class MonotoneRegression {
    private final int[] runEnds;
    /** A stack of pools of adjacent violators: their sums, and where each ends. Entry 0 is an empty floor. */
    private final double[] sums;

    private final int[] ends;
    private int top;

    /** The runs of equal dissimilarity end at the given places. */
    MonotoneRegression(int[] runEnds) {
        this.runEnds = runEnds;
        sums = new double[runEnds[runEnds.length - 1] + 1];
        ends = new int[sums.length];
    }

    void fit(double[] distances, double[] fitted) {
        int lastRun = runEnds.length - 1;
        int lastStart = lastRun == 0 ? 0 : runEnds[lastRun - 1];
        System.arraycopy(distances, 0, fitted, 0, distances.length);
        for (int run = 0, start = 0; run < lastRun; start = runEnds[run++]) {
            if (runEnds[run] - start > 1) {
                Arrays.sort(fitted, start, runEnds[run]);
            }
        }
        pool(fitted, lastStart);
        double ceiling = levelBelowLastRun(fitted, lastStart);
        for (int pool = 1; pool <= top; pool++) {
            Arrays.fill(
                    fitted, ends[pool - 1], ends[pool], Math.min(ceiling, sums[pool] / (ends[pool] - ends[pool - 1])));
        }
        // Within a run only the two tails are pooled, so its lowest and highest fits say all, in any order.
        for (int run = 0, start = 0; run < lastRun; start = runEnds[run++]) {
            if (fitted[start] != fitted[runEnds[run] - 1]) {
                clamp(distances, fitted, start, runEnds[run], fitted[start], fitted[runEnds[run] - 1]);
            }
        }
        clamp(distances, fitted, lastStart, distances.length, ceiling, Double.POSITIVE_INFINITY);
    }

    private void pool(double[] values, int count) {
        int pools = 0;
        for (int place = 0; place < count; ) {
            double sum = values[place++];
            int size = 1;
            // Taking in all the following values that lie below the mean spares most trips to the stack.
            while (place < count && values[place] * size <= sum) {
                sum += values[place++];
                size++;
            }
            while (pools > 0 && sums[pools] * size >= sum * (ends[pools] - ends[pools - 1])) {
                sum += sums[pools];
                size += ends[pools] - ends[pools - 1];
                pools--;
            }
            sums[++pools] = sum;
            ends[pools] = place;
        }
        top = pools;
    }

    /**
     * The last run holds the pairs that share no taxa, often half of all pairs, so it is not sorted. Its short distances
     * pool with the highest pools at one level, which is found by dropping those above the level until none is left.
     */
    private double levelBelowLastRun(double[] values, int start) {
        if (top == 0) {
            return 0;
        }
        int pool = top;
        double pooled = sums[top];
        double level = pooled / (start - ends[top - 1]);
        double before;
        int end = values.length;
        do {
            before = level;
            int kept = start;
            double sum = 0;
            for (int place = start; place < end; place++) {
                double value = values[place];
                // The sign bit, because a branch here would be mispredicted half the time.
                int below = (int) (Double.doubleToRawLongBits(value - level) >>> 63);
                values[kept] = value;
                kept += below;
                sum += value * below;
            }
            level = (pooled + sum) / (kept - ends[pool - 1]);
            while (pool > 1 && sums[pool - 1] > level * (ends[pool - 1] - ends[pool - 2])) {
                pooled += sums[--pool];
                level = (pooled + sum) / (kept - ends[pool - 1]);
            }
            end = kept;
        } while (level < before);
        return level;
    }

    private static void clamp(double[] distances, double[] fitted, int from, int to, double low, double high) {
        for (int place = from; place < to; place++) {
            fitted[place] = Math.min(high, Math.max(low, distances[place]));
        }
    }
}
