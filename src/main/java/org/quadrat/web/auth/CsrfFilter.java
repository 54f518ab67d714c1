package org.quadrat.web.auth;

import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Objects;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.WithFormRead;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.NotAllowed;
import org.quadrat.access.Viewer;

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
    void verify(ResteasyReactiveContainerRequestContext request) {
        Viewer viewer = current.get();
        String authorization = Objects.toString(request.getHeaderString(HttpHeaders.AUTHORIZATION), "");
        if (SAFE_METHODS.contains(request.getMethod())
                || !viewer.isSignedIn()
                || authorization.regionMatches(true, 0, "Bearer ", 0, 7)) {
            return;
        }
        String token = request.getHeaderString("X-CSRF-Token");
        if (token == null) {
            token = (String) ((ResteasyReactiveRequestContext) request.getServerRequestContext())
                    .getFormParameter("csrf", true, false);
        }
        if (!tokens.isValid(viewer, token)) {
            throw new NotAllowed(
                    "This form did not come from a page that you opened here. Go back, reload the page and try again.");
        }
    }
}
