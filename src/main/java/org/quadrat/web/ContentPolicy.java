package org.quadrat.web;

import io.quarkus.vertx.http.runtime.filters.Filters;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.quadrat.web.map.MapSettings;

/** The content security policy of every answer: nothing inline, and nothing from elsewhere but the operator's map layer. */
@ApplicationScoped
class ContentPolicy {
    private static final int BEFORE_STATIC_FILES = 1;

    private final String policy;

    ContentPolicy(MapSettings map, @ConfigProperty(name = "quarkus.oidc.auth-server-url") String realm) {
        policy = String.join(
                "; ",
                "default-src 'self'",
                "img-src 'self' data:"
                        + map.layerOrigin().map(origin -> " " + origin).orElse(""),
                "object-src 'none'",
                "base-uri 'none'",
                "frame-ancestors 'none'",
                // A form whose session has ended is redirected to Keycloak.
                "form-action 'self' " + realm + "/");
    }

    void register(@Observes Filters filters) {
        filters.register(
                context -> {
                    context.response().putHeader("Content-Security-Policy", policy);
                    context.next();
                },
                BEFORE_STATIC_FILES);
    }
}
