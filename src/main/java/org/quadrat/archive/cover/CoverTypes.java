package org.quadrat.archive.cover;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Cover of different types is never added together, so whatever needs one figure for a taxon takes one type. */
public final class CoverTypes {
    private CoverTypes() {}

    /** Top cover counts only the uppermost layer, so it cannot pass 100%. */
    public static boolean isTop(@Nullable String coverType) {
        return coverType != null && coverType.startsWith("top ");
    }

    /**
     * The type that stands for a visit: the one with most taxa. Top cover misses whatever grows beneath, so it loses a tie.
     *
     * @param byType the visit's plants under each of its cover types
     */
    public static <T> Optional<String> fullest(Map<String, T> byType, ToLongFunction<T> countTaxa) {
        return byType.entrySet().stream()
                .min(Comparator.<Map.Entry<String, T>>comparingLong(type -> -countTaxa.applyAsLong(type.getValue()))
                        .thenComparing(type -> isTop(type.getKey()))
                        .thenComparing(Map.Entry::getKey))
                .map(Map.Entry::getKey);
    }
}
