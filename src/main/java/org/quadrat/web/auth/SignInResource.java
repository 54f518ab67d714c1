package org.quadrat.web.auth;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.RestQuery;
import org.quadrat.web.page.Redirect;

/** Quarkus sends whoever asks for this path through Keycloak first. */
@Path("/login")
public class SignInResource {
    /** One leading slash and nothing that a browser would read as a second one. */
    private static final Pattern LOCAL_PATH = Pattern.compile("/(?![/\\\\])[\\x21-\\x7e&&[^\\\\]]*");

    @GET
    public Response backToWhereTheyWere(@RestQuery @DefaultValue("/") String next) {
        return Redirect.to(LOCAL_PATH.matcher(next).matches() ? next : "/");
    }
}
