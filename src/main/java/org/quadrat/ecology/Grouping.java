package org.quadrat.ecology;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Puts every visit in one group. Groups are addressed by their place in {@link #labels}. */
public final class Grouping {
    /** Groups multiply the size of every table by taxon, and more than this cannot be read. */
    public static final int MAX_TABLE_GROUPS = 100;

    private final List<String> labels;
    private final int[] groups;
    private final int[] sizes;

    private Grouping(List<String> labels, int[] groups) {
        this.labels = labels;
        this.groups = groups;
        this.sizes = new int[labels.size()];
        for (int group : groups) {
            sizes[group]++;
        }
    }

    /** From a label for each visit, in the matrix's order. Groups are sorted by label. */
    public static Grouping of(List<String> labelByVisit) {
        List<String> labels = labelByVisit.stream().distinct().sorted().toList();
        return new Grouping(
                labels,
                labelByVisit.stream()
                        .mapToInt(label -> Collections.binarySearch(labels, label))
                        .toArray());
    }

    /** Visits with the same key share a group. Groups are labelled 1, 2, 3 in the order of their first visits. */
    public static Grouping numbered(int[] keyByVisit) {
        Map<Integer, Integer> places = new HashMap<>();
        int[] groups = Arrays.stream(keyByVisit)
                .map(key -> places.computeIfAbsent(key, unseen -> places.size()))
                .toArray();
        return new Grouping(
                IntStream.rangeClosed(1, places.size())
                        .mapToObj(Integer::toString)
                        .toList(),
                groups);
    }

    public List<String> labels() {
        return labels;
    }

    public List<String> labelByVisit() {
        return Arrays.stream(groups).mapToObj(labels::get).toList();
    }

    public int groupCount() {
        return labels.size();
    }

    public int visitCount() {
        return groups.length;
    }

    public int groupOf(int visit) {
        return groups[visit];
    }

    public int size(int group) {
        return sizes[group];
    }

    /** The group's visits in ascending order, ready for {@link CommunityMatrix#select}. */
    public int[] members(int group) {
        return IntStream.range(0, groups.length)
                .filter(visit -> groups[visit] == group)
                .toArray();
    }

    /** The same groups, with each visit taking the group of the visit that stands in its place in the order. */
    public Grouping permuted(int[] order) {
        int[] permuted = new int[groups.length];
        Arrays.setAll(permuted, visit -> groups[order[visit]]);
        return new Grouping(labels, permuted);
    }

    public void checkCovers(int visits) {
        if (visits != groups.length) {
            throw new IllegalArgumentException(
                    "The grouping has %d visits, but the data have %d".formatted(groups.length, visits));
        }
    }

    public void checkComparable() {
        if (groupCount() < 2) {
            throw new UnsuitableDataException(
                    "All visits are in one group, so there is nothing to compare. Group them by something else.");
        }
    }

    public void checkFitsTable() {
        if (groupCount() > MAX_TABLE_GROUPS) {
            throw new UnsuitableDataException(
                    "A table takes at most %d groups, and there are %d. Group the visits by something coarser."
                            .formatted(MAX_TABLE_GROUPS, groupCount()));
        }
    }
}
