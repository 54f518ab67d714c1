package org.quadrat.web.signin;

import io.quarkus.logging.Log;
import io.quarkus.security.AuthenticationRedirectException;
import io.quarkus.security.UnauthorizedException;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.RestQuery;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.KeycloakStatus;
import org.quadrat.http.Redirect;
import org.quadrat.refusal.InvalidInput;

@Path("/login")
public class SignInResource {
    /** One leading slash and nothing that a browser would read as a second one. */
    private static final Pattern LOCAL_PATH = Pattern.compile("/(?![/\\\\])[\\x21-\\x7e&&[^\\\\]]*");

    private final CurrentViewer current;
    private final CurrentIdentityAssociation identities;
    private final KeycloakStatus service;

    SignInResource(CurrentViewer current, CurrentIdentityAssociation identities, KeycloakStatus service) {
        this.current = current;
        this.identities = identities;
        this.service = service;
    }

    /** Quarkus answers the exception by sending the browser to Keycloak, and afterwards to this address again. */
    @GET
    public Response signIn(@RestQuery @DefaultValue("/") String next) {
        if (!current.get().isSignedIn()) {
            service.requireReachable();
            throw new UnauthorizedException();
        }
        return Redirect.to(LOCAL_PATH.matcher(next).matches() ? next : "/");
    }

    /** Asking for the identity makes Quarkus redeem Keycloak's code. It reports success as a redirection. */
    @GET
    @Path("callback")
    public Response returnFromKeycloak() {
        try {
            if (!identities.getDeferredIdentity().await().indefinitely().isAnonymous()) {
                return Redirect.to("/");
            }
        } catch (AuthenticationRedirectException done) {
            return Redirect.to(done.getRedirectUri());
        } catch (RuntimeException failure) {
            Log.debug("A sign-in was not completed", failure);
        }
        service.requireReachable();
        throw new InvalidInput(
                "Signing in was not completed, perhaps because it took too long or cookies are blocked. Choose “Sign in” to try again.");
    }
}
