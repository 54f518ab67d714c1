package org.quadrat.submission;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import org.quadrat.catalog.Counts;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.refusal.TooLarge;
import org.quadrat.tabular.FileLimits;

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
            throw new TooLarge(tooLarge());
        }
    }

    default String tooLarge() {
        return "The upload is larger than the limit of " + megabytes() + " MB. Zip it, or send it in parts.";
    }

    default void requireCell(String text) {
        if (text.length() > cellCharacters()) {
            throw new InvalidInput(
                    "A cell is longer than the limit of " + Counts.of(cellCharacters(), "character") + ".");
        }
    }

    default FileLimits ofFiles() {
        return new FileLimits(bytes(), (long) unpackedMegabytes() << 20, rows(), columns(), cellCharacters());
    }

    default long bytes() {
        return (long) megabytes() << 20;
    }
}
