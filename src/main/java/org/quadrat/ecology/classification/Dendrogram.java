package org.quadrat.ecology.classification;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrat.ecology.Grouping;
import org.quadrat.ecology.UnsuitableDataException;

/** A tree of visits. Its nodes are numbered with the visits first and then the merges, so the last merge is the root. */
public record Dendrogram(List<String> visits, List<Merge> merges) {

    /** Joins two nodes into a cluster of {@code size} visits. */
    public record Merge(int left, int right, double height, int size) {}

    /** The visits from left to right, in an order in which no branches cross. */
    public int[] leafOrder() {
        IntArrayList order = new IntArrayList();
        Deque<Integer> pending = new ArrayDeque<>(List.of(visits.size() + merges.size() - 1));
        while (!pending.isEmpty()) {
            int node = pending.pop();
            if (node < visits.size()) {
                order.add(node);
            } else {
                pending.push(merges.get(node - visits.size()).right());
                pending.push(merges.get(node - visits.size()).left());
            }
        }
        return order.toArray();
    }

    public Grouping cut(int clusters) {
        int size = visits.size();
        if (clusters < 1 || clusters > size) {
            throw new UnsuitableDataException(
                    "%d visits make from 1 to %d clusters, not %d.".formatted(size, size, clusters));
        }
        int[] tops = IntStream.range(0, size + merges.size()).toArray();
        for (int step = size - clusters - 1; step >= 0; step--) {
            tops[merges.get(step).left()] = tops[size + step];
            tops[merges.get(step).right()] = tops[size + step];
        }
        return Grouping.numbered(Arrays.copyOf(tops, size));
    }
}
