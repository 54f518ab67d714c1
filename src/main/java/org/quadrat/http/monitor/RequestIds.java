package org.quadrat.http.monitor;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.UUID;
import org.jboss.logging.MDC;

/** Gives each request an id, which its answer's header, its error page and its lines in the log all carry. */
@ApplicationScoped
public class RequestIds {

    private static final String HEADER = "X-Request-Id";
    private static final int BEFORE_SECURITY = 1000;

    public static String of(HttpServerRequest request) {
        return request.response().headers().get(HEADER);
    }

    void register(@Observes Filters filters) {
        filters.register(
                context -> {
                    String id = UUID.randomUUID().toString();
                    context.response().putHeader(HEADER, id);
                    MDC.put("request", id);
                    context.next();
                },
                BEFORE_SECURITY);
    }
}
