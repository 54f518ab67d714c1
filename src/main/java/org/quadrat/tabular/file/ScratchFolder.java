package org.quadrat.tabular.file;

import java.io.Closeable;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.function.Uncheck;

/** A temporary folder, for what must be written out before it can be sent or sorted. */
public final class ScratchFolder implements Closeable {
    private final Path folder = Uncheck.get(() -> Files.createTempDirectory("quadrat-"));

    public Path file(String name) {
        return folder.resolve(name);
    }

    @Override
    public void close() {
        Uncheck.run(() -> PathUtils.deleteDirectory(folder));
    }
}
