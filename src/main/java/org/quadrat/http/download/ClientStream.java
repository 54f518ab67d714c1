package org.quadrat.http.download;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.commons.io.output.ProxyOutputStream;

/** The body of a response that is sent while it is written. */
final class ClientStream extends ProxyOutputStream {
    private static final long HTTP_2_INTERNAL_ERROR = 2;

    private final HttpServerRequest request;
    private boolean written;

    ClientStream(OutputStream body, HttpServerRequest request) {
        super(body);
        this.request = request;
    }

    boolean hasBegun() {
        return written || request.response().headWritten();
    }

    boolean clientHasLeft() {
        return request.response().closed();
    }

    /** Returns once the response can no longer be ended in good order, which would pass off a part as the whole. */
    void cutOff() {
        if (request.version() == HttpVersion.HTTP_2) {
            request.response().reset(HTTP_2_INTERNAL_ERROR);
        } else if (!clientHasLeft()) {
            request.connection()
                    .close()
                    .otherwiseEmpty()
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join();
        }
    }

    /** The framework's own stream drops what is written to a closed connection, so the writer would never stop. */
    @Override
    protected void beforeWrite(int bytes) throws IOException {
        written = true;
        if (clientHasLeft()) {
            throw new IOException("The client has left");
        }
    }
}
