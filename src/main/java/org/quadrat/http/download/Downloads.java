package org.quadrat.http.download;

import io.quarkus.logging.Log;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.Viewer;
import org.quadrat.archive.version.ConsistentRead;
import org.quadrat.text.Urls;

/**
 * Sends a file while it is being written. If the client leaves, the next write fails, which ends the transaction and
 * frees its connection.
 */
@RequestScoped
public class Downloads {

    public static final String CSV = "text/csv;charset=UTF-8";

    private static final int CHUNK_BYTES = 64 * 1024;

    private final CurrentViewer current;
    private final ConsistentRead consistentRead;
    private final RoutingContext request;

    Downloads(CurrentViewer current, ConsistentRead consistentRead, RoutingContext request) {
        this.current = current;
        this.consistentRead = consistentRead;
        this.request = request;
    }

    /**
     * The writing sees the archive at one moment, as the request's viewer. The download is complete only if the body
     * returns. Closing its stream does not end it.
     */
    public Response send(String fileName, String mediaType, StreamingOutput body) {
        return answer(fileName, mediaType, steadily(body)).build();
    }

    StreamingOutput steadily(StreamingOutput body) {
        Viewer viewer = current.get();
        return out -> consistentRead.runAs(viewer, () -> write(body, out));
    }

    Response.ResponseBuilder answer(String fileName, String mediaType, StreamingOutput body) {
        HttpServerRequest asked = request.request();
        StreamingOutput guarded = out -> {
            ClientStream client = new ClientStream(out, asked);
            try {
                write(body, client);
            } catch (RuntimeException | Error failure) {
                if (!client.hasBegun()) {
                    throw failure; // There is still time for an error page.
                }
                if (!client.clientHasLeft()) {
                    Log.errorf(failure, "The download of %s failed", fileName);
                }
                client.cutOff();
            }
        };
        return Response.ok(guarded, mediaType).header(HttpHeaders.CONTENT_DISPOSITION, Urls.attachment(fileName));
    }

    private static void write(StreamingOutput body, OutputStream out) {
        try {
            OutputStream buffered = new BufferedOutputStream(out, CHUNK_BYTES);
            body.write(CloseShieldOutputStream.wrap(buffered));
            buffered.flush();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
