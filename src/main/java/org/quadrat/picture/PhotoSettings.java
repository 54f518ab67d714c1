package org.quadrat.picture;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;

@ConfigMapping(prefix = "quadrat.photos")
public interface PhotoSettings {
    @WithDefault("50")
    int megabytes();

    @WithDefault("64")
    int megapixels();

    /** How far from a site a picture may have been taken, to be proposed for a visit to it. */
    @WithDefault("250")
    int matchMetres();

    /** How long a file stays once nothing refers to it, so that a backup under way still finds it. */
    @WithDefault("24h")
    Duration keepUnused();

    /** How often files are moved to the bucket, and unused ones removed. */
    @WithDefault("10m")
    String upkeepEvery();

    Optional<Storage> s3();

    interface Storage {
        URI endpoint();

        String region();

        String bucket();

        String accessKey();

        String secretKey();
    }
}
