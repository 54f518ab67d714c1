package org.quadrat.submission.proposal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A sheet's rows, grouped by the values in some of its columns.
 *
 * @param ofRow each row's group, counted from 0
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Grouped(int[] ofRow, int count) {
    @SafeVarargs
    static Grouped by(List<SampledColumn>... columns) {
        Grouped groups = new Grouped(new int[0], 1);
        for (List<SampledColumn> some : columns) {
            for (SampledColumn column : some) {
                groups = groups.and(column);
            }
        }
        return groups;
    }

    Grouped and(List<SampledColumn> columns) {
        Grouped groups = this;
        for (SampledColumn column : columns) {
            groups = groups.and(column);
        }
        return groups;
    }

    Grouped and(SampledColumn column) {
        Map<Map.Entry<Integer, String>, Integer> numbers = new HashMap<>();
        int[] finer = new int[column.cells().size()];
        for (int row = 0; row < finer.length; row++) {
            finer[row] = numbers.computeIfAbsent(
                    Map.entry(ofRow.length == 0 ? 0 : ofRow[row], column.cells().get(row)), first -> numbers.size());
        }
        return new Grouped(finer, Math.max(1, numbers.size()));
    }

    /** 1 if every row is a group of its own. */
    double uniqueness() {
        return (double) count / Math.max(1, ofRow.length);
    }

    /** 1 if these columns are constant within each group. */
    double determines(List<SampledColumn> columns) {
        return (double) count / and(columns).count;
    }

    /** 1 if each group's rows stand together. */
    double contiguity() {
        long runs = 1
                + IntStream.range(1, ofRow.length)
                        .filter(row -> ofRow[row] != ofRow[row - 1])
                        .count();
        return (double) count / runs;
    }
}
