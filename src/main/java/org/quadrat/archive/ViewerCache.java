package org.quadrat.archive;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/** Results worked out from the published data. One is given again only to a viewer who sees that same data. */
public final class ViewerCache<T> {
    private static final int SMALL_RESULTS = 200;
    private static final Duration UNUSED = Duration.ofMinutes(30);

    private final DataVersion version;
    private final Cache<String, T> results;

    /** Holds results until their weights add up to the capacity. */
    public ViewerCache(DataVersion version, long capacity, ToIntFunction<T> weight) {
        this.version = version;
        this.results = Caffeine.newBuilder()
                .expireAfterAccess(UNUSED)
                .maximumWeight(capacity)
                .<String, T>weigher((key, result) -> weight.applyAsInt(result))
                .build();
    }

    public static <T> ViewerCache<T> ofSmallResults(DataVersion version) {
        return new ViewerCache<>(version, SMALL_RESULTS, result -> 1);
    }

    /** Callers who ask for one missing result at once wait for a single run of the work, which must not use this cache. */
    public T get(String key, Supplier<T> work) {
        return results.get(version.current() + " " + key, missing -> work.get());
    }
}
