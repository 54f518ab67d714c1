package org.quadrat.api.submission;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.quadrat.submission.UploadLimits;

/** A request's bytes in a temporary file. */
record RequestBody(Path file) implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 16;

    /** Stops reading as soon as the limit is passed. */
    static RequestBody of(InputStream in, UploadLimits limits) throws IOException {
        RequestBody body = new RequestBody(Files.createTempFile("quadrat-body", null));
        try (OutputStream out = Files.newOutputStream(body.file)) {
            byte[] buffer = new byte[BUFFER_BYTES];
            long size = 0;
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                size += read;
                limits.requireWithin(size);
                out.write(buffer, 0, read);
            }
            return body;
        } catch (IOException | RuntimeException e) {
            body.close();
            throw e;
        }
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(file);
    }
}
