package org.quadrat.submission;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import jakarta.ws.rs.WebApplicationException;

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

    default void requireWithin(long size) {
        if (size > bytes()) {
            throw new WebApplicationException(
                    "The file is larger than the limit of " + megabytes() + " MB. Zip it, or send it in parts.", 413);
        }
    }

    default long bytes() {
        return (long) megabytes() << 20;
    }
}
