package org.quadrat.api;

import io.quarkus.vertx.http.runtime.filters.Filters;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.Objects;
import org.quadrat.http.ApiPaths;

/** curl labels any body as a form unless told otherwise. The API takes no such form, so the bytes are left as they are. */
@ApplicationScoped
class RawBodies {
    private static final int BEFORE_ROUTING = 1;

    void register(@Observes Filters filters) {
        filters.register(
                context -> {
                    var request = context.request();
                    String type = Objects.toString(request.getHeader(HttpHeaders.CONTENT_TYPE), "");
                    if (ApiPaths.isApi(request) && type.startsWith(MediaType.APPLICATION_FORM_URLENCODED)) {
                        request.headers().remove(HttpHeaders.CONTENT_TYPE);
                    }
                    context.next();
                },
                BEFORE_ROUTING);
    }
}
