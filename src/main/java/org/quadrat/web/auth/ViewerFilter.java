package org.quadrat.web.auth;

import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.Priorities;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.quadrat.access.Identity;
import org.quadrat.access.RequestViewer;
import org.quadrat.access.Viewers;

/** Finds out who is asking, before any endpoint runs. Credentials that cannot be verified leave the public. */
class ViewerFilter {
    private final CurrentIdentityAssociation identities;
    private final Viewers viewers;
    private final RequestViewer request;

    ViewerFilter(CurrentIdentityAssociation identities, Viewers viewers, RequestViewer request) {
        this.identities = identities;
        this.viewers = viewers;
        this.request = request;
    }

    @ServerRequestFilter(priority = Priorities.AUTHENTICATION)
    void identify() {
        SecurityIdentity identity = identities
                .getDeferredIdentity()
                .onFailure()
                .recoverWithNull()
                .await()
                .indefinitely();
        if (identity != null && identity.getPrincipal() instanceof JsonWebToken token) {
            String username = token.<String>claim("preferred_username").orElse(token.getSubject());
            request.set(viewers.of(new Identity(
                    token.getSubject(),
                    username,
                    token.<String>claim("name").orElse(username),
                    token.getClaim("email"),
                    identity.getRoles())));
        }
    }
}
