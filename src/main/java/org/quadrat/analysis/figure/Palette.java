package org.quadrat.analysis.figure;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.ecology.Grouping;

/** A series for each group. Where there are more groups than a reader can tell apart, the smallest share a grey one. */
public final class Palette {
    private static final int MAX_SERIES = 21;
    private static final Series OTHERS = Series.grey("other groups");

    private final Grouping groups;
    private final Map<Integer, Series> byGroup = new TreeMap<>();

    public Palette(Grouping groups) {
        this.groups = groups;
        IntStream.range(0, groups.groupCount())
                .boxed()
                .sorted(Comparator.comparingInt(group -> -groups.size(group)))
                .limit(MAX_SERIES)
                .sorted()
                .forEachOrdered(group -> byGroup.put(
                        group, Series.numbered(byGroup.size(), groups.labels().get(group))));
    }

    /** The groups that have a series of their own. */
    public List<Integer> distinguished() {
        return List.copyOf(byGroup.keySet());
    }

    public Series ofGroup(int group) {
        return byGroup.getOrDefault(group, OTHERS);
    }

    public Series ofVisit(int visit) {
        return ofGroup(groups.groupOf(visit));
    }

    /** Empty for a single group. */
    public List<Series> legend() {
        if (groups.groupCount() < 2) {
            return List.of();
        }
        return Stream.concat(
                        byGroup.values().stream(), Stream.of(OTHERS).filter(others -> groups.groupCount() > MAX_SERIES))
                .toList();
    }
}
