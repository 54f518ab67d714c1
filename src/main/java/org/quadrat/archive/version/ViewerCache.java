package org.quadrat.archive.version;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/** Results worked out from the published data. One is given again only to a viewer who sees that same data. */
public final class ViewerCache<T> {

    private static final int SMALL_RESULTS = 1000;
    private static final Duration UNUSED = Duration.ofHours(12);

    private final DataVersion version;
    private final Caffeine<String, T> plan;
    private Cache<String, T> results;
    private String data = "";
    private String formerData = "";

    /** Holds results until their weights add up to the capacity, or the data change. */
    public ViewerCache(DataVersion version, long capacity, ToIntFunction<T> weight) {
        this.version = version;
        this.plan = Caffeine.newBuilder()
                .expireAfterAccess(UNUSED)
                .maximumWeight(capacity)
                .<String, T>weigher((key, result) -> weight.applyAsInt(result));
        this.results = plan.build();
    }

    public static <T> ViewerCache<T> ofSmallResults(DataVersion version) {
        return new ViewerCache<>(version, SMALL_RESULTS, result -> 1);
    }

    /** Callers who ask for one missing result at once wait for a single run of the work, which must not use this cache. */
    public T get(String key, Supplier<T> work) {
        DataVersion.Seen seen = version.seen();
        return resultsOf(seen.data()).get(seen + key, missing -> work.get());
    }

    /** Work that began just before a change must not throw away what has been made since. */
    private synchronized Cache<String, T> resultsOf(String seen) {
        if (!seen.equals(data) && !seen.equals(formerData)) {
            formerData = data;
            data = seen;
            results = plan.build();
        }
        return results;
    }
}
