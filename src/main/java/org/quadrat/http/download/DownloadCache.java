package org.quadrat.http.download;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.cache.CaffeineCacheMetrics;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.apache.commons.io.FileUtils;
import org.quadrat.tabular.file.ScratchFolder;

/**
 * Downloads on disk, each under the version of the data that it was made from. A file of another version is never
 * found, so nothing has to announce a change, here or to another copy of the application.
 */
@ApplicationScoped
class DownloadCache {

    record Key(String version, String address) {}

    private static final int KILOBYTE = 1024;

    /** What a file weighs beside its size. It bounds the number of small ones. */
    private static final int OVERHEAD_KILOBYTES = 256;

    private final ScratchFolder folder = new ScratchFolder();
    private final long capacity;
    private final Cache<Key, Path> files;

    DownloadCache(DownloadSettings settings, MeterRegistry meters) {
        capacity = (long) settings.keptMegabytes() * KILOBYTE * KILOBYTE;
        files = Caffeine.newBuilder()
                .maximumWeight(capacity / KILOBYTE)
                .<Key, Path>weigher((key, file) -> (int) (file.toFile().length() / KILOBYTE) + OVERHEAD_KILOBYTES)
                .removalListener((key, file, cause) ->
                        FileUtils.deleteQuietly(requireNonNull(file).toFile()))
                .recordStats()
                .build();
        CaffeineCacheMetrics.monitor(meters, files, "downloads");
    }

    /** Once open, a file stays readable even if it is evicted. */
    Optional<InputStream> open(Key key) {
        Path file = files.getIfPresent(key);
        if (file == null) {
            return Optional.empty();
        }
        try {
            return Optional.of(Files.newInputStream(file));
        } catch (IOException removed) {
            return Optional.empty();
        }
    }

    CacheCopy begin() {
        return new CacheCopy(folder.file(UUID.randomUUID().toString()), capacity);
    }

    /** Keeps a file of the present version, and drops those of every other. */
    void keep(Key key, Path file) {
        files.asMap().keySet().removeIf(other -> !other.version().equals(key.version()));
        files.put(key, file);
    }

    @PreDestroy
    void deleteAll() {
        FileUtils.deleteQuietly(folder.file("").toFile());
    }
}
