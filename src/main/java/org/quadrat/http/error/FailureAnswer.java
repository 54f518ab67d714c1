package org.quadrat.http.error;

import io.quarkus.logging.Log;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import org.quadrat.http.ApiPaths;
import org.quadrat.http.monitor.RequestIds;

/** A failure as a problem document under {@code /api} and for JSON files, and as a page elsewhere. */
final class FailureAnswer {
    private static final Duration OUTAGE_RETRY = Duration.ofSeconds(30);

    @CheckedTemplate(basePath = "error")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance failure(Failure failure);
    }

    private FailureAnswer() {}

    static Response of(HttpServerRequest request, int status, String detail) {
        return builder(request, status, detail).build();
    }

    static Response unavailable(HttpServerRequest request, String detail) {
        return builder(request, 503, detail)
                .header(HttpHeaders.RETRY_AFTER, OUTAGE_RETRY.toSeconds())
                .build();
    }

    static Response.ResponseBuilder builder(HttpServerRequest request, int status, String detail) {
        Log.infof("%s %s answered %d", request.method(), request.path(), status);
        Failure failure = Failure.of(status, detail, RequestIds.of(request));
        return isApi(request)
                ? Response.status(status).type("application/problem+json").entity(failure)
                : Response.status(status)
                        .type("text/html;charset=UTF-8")
                        .entity(Templates.failure(failure).render());
    }

    static boolean isApi(HttpServerRequest request) {
        return ApiPaths.isApi(request) || request.path().endsWith(".json");
    }
}
