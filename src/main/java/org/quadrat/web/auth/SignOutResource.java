package org.quadrat.web.auth;

import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.quadrat.access.Directory;
import org.quadrat.access.NoSuchRecord;
import org.quadrat.access.Unavailable;
import org.quadrat.web.page.Redirect;

@Path(SignOutResource.PATH)
public class SignOutResource {
    static final String PATH = "/logout";

    private final Credentials credentials;
    private final Directory directory;

    SignOutResource(Credentials credentials, Directory directory) {
        this.credentials = credentials;
        this.directory = directory;
    }

    /** Ends Keycloak's session too, or the next click on “Sign in” would need no password. */
    @POST
    public Response signOut(HttpServerRequest request) {
        Carried.forgetSession(request);
        return Redirect.to(
                "/",
                endKeycloakSession()
                        ? "You have signed out."
                        : "You have signed out here, but the sign-in service could not be told. On a shared computer, close the browser too.");
    }

    private boolean endKeycloakSession() {
        try {
            credentials.sessionId().ifPresent(directory::endSession);
            return !credentials.areUnchecked();
        } catch (NoSuchRecord endedAlready) {
            return true;
        } catch (Unavailable down) {
            return false;
        }
    }
}
