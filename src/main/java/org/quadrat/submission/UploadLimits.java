package org.quadrat.submission;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** The most that one upload or dataset may hold. */
@ConfigMapping(prefix = "quadrat.upload")
public interface UploadLimits {
    @WithDefault("200")
    int megabytes();

    @WithDefault("2048")
    int unpackedMegabytes();

    @WithDefault("5000000")
    int rows();

    @WithDefault("5000")
    int columns();

    @WithDefault("10000")
    int cellCharacters();

    default long bytes() {
        return (long) megabytes() << 20;
    }
}
