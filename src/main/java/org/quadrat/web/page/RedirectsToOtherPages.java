package org.quadrat.web.page;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/**
 * Has htmx load the whole page when a redirect leads away from the one shown. Its request would follow the redirect
 * unseen, use up the notice, and swap in content whose styles and scripts are missing.
 */
class RedirectsToOtherPages {
    private static final Pattern AROUND_THE_PATH = Pattern.compile("^https?://[^/]*|[?#].*");

    @ServerResponseFilter
    void leaveToTheBrowser(ContainerRequestContext request, ContainerResponseContext response) {
        String shown = request.getHeaderString("HX-Current-URL");
        if (shown == null || response.getStatus() != Response.Status.SEE_OTHER.getStatusCode()) {
            return;
        }
        String location = response.getHeaderString(HttpHeaders.LOCATION);
        if (!pathOf(location).equals(pathOf(shown))) {
            response.setStatus(Response.Status.NO_CONTENT.getStatusCode());
            response.getHeaders().remove(HttpHeaders.LOCATION);
            response.getHeaders().putSingle("HX-Redirect", location);
        }
    }

    private static String pathOf(String address) {
        return AROUND_THE_PATH.matcher(address).replaceAll("");
    }
}
