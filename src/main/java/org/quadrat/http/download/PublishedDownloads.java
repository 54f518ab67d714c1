package org.quadrat.http.download;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.quadrat.access.CurrentViewer;
import org.quadrat.archive.version.DataVersion;
import org.quadrat.http.CurrentPortal;

/** Sends files that follow from the published data and the address alone. What the public gets is kept for the next to ask. */
@RequestScoped
public class PublishedDownloads {

    private final Downloads downloads;
    private final CurrentViewer current;
    private final DataVersion version;
    private final DownloadCache kept;
    private final HttpServerRequest request;
    private final CurrentPortal portal;

    PublishedDownloads(
            Downloads downloads,
            CurrentViewer current,
            DataVersion version,
            DownloadCache kept,
            RoutingContext context,
            CurrentPortal portal) {
        this.downloads = downloads;
        this.current = current;
        this.version = version;
        this.kept = kept;
        this.request = context.request();
        this.portal = portal;
    }

    public Response send(String fileName, String mediaType, StreamingOutput body) {
        if (current.get().isSignedIn()) {
            return downloads.send(fileName, mediaType, body);
        }
        DownloadCache.Key key = new DownloadCache.Key(version.current(), portal.address() + request.uri());
        Gzipping packing = Gzipping.of(mediaType, request);
        Response.ResponseBuilder answer = downloads.answer(fileName, mediaType, out -> {
            Optional<InputStream> file = kept.open(key);
            if (file.isPresent()) {
                packing.resend(file.get(), out);
            } else {
                makeAndKeep(key, body, packing, out);
            }
        });
        return packing.describe(answer).build();
    }

    /** If the version is the same afterwards as before, it is that of the rows in between. */
    private void makeAndKeep(DownloadCache.Key key, StreamingOutput body, Gzipping packing, OutputStream client)
            throws IOException {
        try (CacheCopy copy = kept.begin()) {
            OutputStream both = packing.toBoth(client, CloseShieldOutputStream.wrap(copy));
            downloads.steadily(body).write(both);
            both.close(); // Not after a failure, when a gzip trailer would pass off a part as the whole.
            if (version.current().equals(key.version())) {
                copy.handOver().ifPresent(file -> kept.keep(key, file));
            }
        }
    }
}
