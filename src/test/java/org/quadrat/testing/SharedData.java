package org.quadrat.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Third-party data, which is read in place beside the checkout and never committed. */
public final class SharedData {
    private static final Path FOLDER = Path.of("..", "shared", "data");

    private SharedData() {}

    public static boolean isPresent() {
        return Files.isDirectory(FOLDER);
    }

    /** The file or folder. Skips the calling test when the data are absent, or fails it under {@code CI=true}. */
    public static Path path(String relative) {
        if (!isPresent() && "true".equals(System.getenv("CI"))) {
            throw new AssertionError("CI needs the real data in " + FOLDER);
        }
        assumeTrue(isPresent(), "The real data are not in " + FOLDER);
        return FOLDER.resolve(relative);
    }
}
