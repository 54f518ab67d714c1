package org.quadrat.archive.search;

import java.util.List;

/** The best results of one kind, and whether more were left off. */
public record Hits<T>(List<T> shown, boolean more) {
    /** @param found at least one more than {@code most}, if there are that many */
    static <T> Hits<T> first(int most, List<T> found) {
        return new Hits<>(found.stream().limit(most).toList(), found.size() > most);
    }
}
