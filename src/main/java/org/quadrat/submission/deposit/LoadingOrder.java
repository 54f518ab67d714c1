package org.quadrat.submission.deposit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts each project after those whose sites it visits. This is Tarjan's search for strongly connected components. */
final class LoadingOrder {
    private final Map<String, Set<String>> revisits;
    private final Map<String, Integer> depths = new HashMap<>();
    private final List<String> open = new ArrayList<>();
    private final List<List<String>> groups = new ArrayList<>();

    private LoadingOrder(Map<String, Set<String>> revisits) {
        this.revisits = revisits;
    }

    /** Each group is one project, or several that visit each other's sites and so can only be stored together. */
    static List<List<String>> of(Map<String, Set<String>> revisits) {
        LoadingOrder order = new LoadingOrder(revisits);
        revisits.keySet().forEach(order::place);
        return order.groups;
    }

    /** Returns the least depth among the unplaced projects that this one needs. */
    private int place(String project) {
        int depth = open.size();
        Integer known = depths.putIfAbsent(project, depth);
        if (known != null) {
            return known;
        }
        open.add(project);
        int least = depth;
        for (String host : revisits.getOrDefault(project, Set.of())) {
            least = Math.min(least, place(host));
        }
        if (least == depth) {
            List<String> group = open.subList(depth, open.size());
            group.forEach(placed -> depths.put(placed, Integer.MAX_VALUE));
            groups.add(List.copyOf(group));
            group.clear();
        }
        return least;
    }
}
