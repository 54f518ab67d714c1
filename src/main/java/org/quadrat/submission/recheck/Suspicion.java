package org.quadrat.submission.recheck;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * One reason to look at a dataset again.
 *
 * @param sites the codes of the sites that it touches, in order
 */
public record Suspicion(String reason, List<String> sites) {
    /** None if it touches no site. */
    static List<Suspicion> about(String reason, Collection<String> sites) {
        return sites.isEmpty() ? List.of() : List.of(new Suspicion(reason, List.copyOf(new TreeSet<>(sites))));
    }

    static List<Suspicion> about(Map<String, ? extends Collection<String>> sitesByReason) {
        return new TreeMap<>(sitesByReason)
                .entrySet().stream()
                        .flatMap(it -> about(it.getKey(), it.getValue()).stream())
                        .toList();
    }
}
