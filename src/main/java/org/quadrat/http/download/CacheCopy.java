package org.quadrat.http.download;

import io.quarkus.logging.Log;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** A copy of a download on its way to a file. One that grows too large, or fills the disk, is given up in silence. */
final class CacheCopy extends OutputStream {

    private final Path file;
    private long room;
    private @Nullable OutputStream out;
    private boolean handedOver;

    CacheCopy(Path file, long mostBytes) {
        this.file = file;
        this.room = mostBytes;
        try {
            out = Files.newOutputStream(file);
        } catch (IOException failure) {
            giveUp(failure);
        }
    }

    @Override
    public void write(int oneByte) {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        room -= length;
        if (room < 0) {
            close();
        }
        try {
            if (out != null) {
                out.write(bytes, offset, length);
            }
        } catch (IOException failure) {
            giveUp(failure);
        }
    }

    /** The file, unless it was given up. The caller then owns it. */
    Optional<Path> handOver() {
        handedOver = out != null;
        close();
        return handedOver ? Optional.of(file) : Optional.empty();
    }

    /** Deletes the file unless it was handed over. */
    @Override
    public void close() {
        IOUtils.closeQuietly(out);
        out = null;
        if (!handedOver) {
            FileUtils.deleteQuietly(file.toFile());
        }
    }

    private void giveUp(IOException failure) {
        Log.warn("A download is sent but not kept", failure);
        close();
    }
}
