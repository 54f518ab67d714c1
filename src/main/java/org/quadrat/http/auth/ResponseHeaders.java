package org.quadrat.http.auth;

import io.vertx.core.MultiMap;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.core.HttpHeaders;
import java.time.Duration;
import java.util.List;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Has the last word on caching and cookies, so that no endpoint can get them wrong. */
class ResponseHeaders {
    private static final String HTTPS_FOR_A_YEAR =
            "max-age=" + Duration.ofDays(365).toSeconds();

    @ServerRequestFilter(preMatching = true, priority = Priorities.AUTHENTICATION - 2)
    void watch(RoutingContext context) {
        boolean personal = RequestCredentials.anyCredentials(context.request());
        context.addHeadersEndHandler(ending -> {
            MultiMap headers = context.response().headers();
            limitCaching(headers, personal);
            if (context.request().isSSL()) {
                keepToHttps(headers);
            }
        });
    }

    /** A public answer may be kept, but is checked before each use: its data may have turned private. */
    private static void limitCaching(MultiMap headers, boolean personal) {
        if (personal) {
            headers.set(HttpHeaders.CACHE_CONTROL, "private, no-store");
        } else if (!headers.contains(HttpHeaders.CACHE_CONTROL)) {
            headers.set(HttpHeaders.CACHE_CONTROL, "no-cache");
        }
        headers.add(HttpHeaders.VARY, "Cookie, Authorization");
    }

    private static void keepToHttps(MultiMap headers) {
        headers.set("Strict-Transport-Security", HTTPS_FOR_A_YEAR);
        List<String> cookies = headers.getAll(HttpHeaders.SET_COOKIE);
        headers.remove(HttpHeaders.SET_COOKIE);
        cookies.forEach(cookie -> headers.add(HttpHeaders.SET_COOKIE, cookie + "; Secure"));
    }
}
