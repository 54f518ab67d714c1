package org.quadrat.http.auth;

import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.Priorities;
import java.util.Objects;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.WithFormRead;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.Viewer;
import org.quadrat.refusal.NotAllowed;
import org.quadrat.refusal.SignInRequired;

/**
 * Every change that a cookie authenticates must carry the person's token, in a form field or a header, whatever its
 * content type. Quarkus's own CSRF filter either refuses bearer uploads or lets cookie JSON through.
 */
class CsrfFilter {
    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS");

    private final CurrentViewer current;
    private final CsrfTokens tokens;

    CsrfFilter(CurrentViewer current, CsrfTokens tokens) {
        this.current = current;
        this.tokens = tokens;
    }

    @WithFormRead
    @ServerRequestFilter(priority = Priorities.AUTHORIZATION)
    void verify(ResteasyReactiveContainerRequestContext filter, HttpServerRequest request) {
        Viewer viewer = current.get();
        if (SAFE_METHODS.contains(filter.getMethod()) || RequestCredentials.bearerToken(request)) {
            return;
        }
        String token = tokenOf(filter);
        if (viewer.isSignedIn()) {
            if (!tokens.isValid(viewer, token) || "cross-site".equals(request.getHeader("Sec-Fetch-Site"))) {
                throw new NotAllowed(
                        "This form did not come from a page that you opened here. Go back, reload the page and try again.");
            }
        } else if (!token.isEmpty() && !request.path().equals(RequestCredentials.SIGN_OUT_PATH)) {
            // The page was made for a session that has ended since. An endpoint would only find its record missing.
            throw new SignInRequired();
        }
    }

    private static String tokenOf(ResteasyReactiveContainerRequestContext filter) {
        String header = filter.getHeaderString("X-CSRF-Token");
        var processing = (ResteasyReactiveRequestContext) filter.getServerRequestContext();
        return header != null ? header : Objects.toString(processing.getFormParameter("csrf", true, false), "");
    }
}
