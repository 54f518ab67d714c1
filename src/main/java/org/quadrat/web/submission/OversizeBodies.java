package org.quadrat.web.submission;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Objects;
import org.quadrat.http.ApiPaths;
import org.quadrat.submission.UploadLimits;

/** Refuses a body that announces itself as past the upload limit, before any of it is read, and names the limit. */
@ApplicationScoped
class OversizeBodies {
    /** Quarkus's own check, which answers with no text, has priority 2. */
    private static final int PRIORITY = 10;

    /** Room for a multipart form's boundaries and other fields. */
    private static final long ENVELOPE_BYTES = 1 << 16;

    private final UploadLimits limits;

    OversizeBodies(UploadLimits limits) {
        this.limits = limits;
    }

    void register(@Observes Filters filters) {
        filters.register(this::check, PRIORITY);
    }

    private void check(RoutingContext context) {
        String length = Objects.toString(context.request().getHeader(HttpHeaders.CONTENT_LENGTH), "");
        if (!length.matches("\\d{1,18}") || Long.parseLong(length) <= limits.bytes() + ENVELOPE_BYTES) {
            context.next();
            return;
        }
        boolean api = ApiPaths.isApi(context.request());
        String problem = JsonObject.of(
                        "type", "about:blank", "title", "Content Too Large", "status", 413, "detail", limits.tooLarge())
                .encode();
        context.response()
                .setStatusCode(413)
                .putHeader(HttpHeaders.CONTENT_TYPE, api ? "application/problem+json" : "text/plain;charset=UTF-8")
                .putHeader("Connection", "close")
                .end(api ? problem : limits.tooLarge());
    }
}
