package org.quadrat.web.auth;

import io.quarkus.security.AuthenticationRedirectException;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.TimeoutException;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.Priorities;
import java.net.SocketException;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;
import org.quadrat.access.Identity;
import org.quadrat.access.RequestViewer;
import org.quadrat.access.SignInRequired;
import org.quadrat.access.SignInService;
import org.quadrat.access.Viewers;
import org.quadrat.web.auth.Credentials.Verdict;

/**
 * Finds out who is asking, before a route is chosen, so that even a 404 knows the viewer. A page whose credentials fail
 * is shown as to the public, and says so. Data is refused instead, since a script would not notice what is missing.
 */
class ViewerFilter {
    /** The longest that a public page waits for Keycloak to renew a session. */
    private static final Duration PATIENCE = Duration.ofSeconds(8);

    /** A Keycloak that hangs should not cost every page that long. For a while, pages wait only this long. */
    private static final Duration WORN_PATIENCE = Duration.ofSeconds(1);

    private static final Duration WORN_FOR = Duration.ofSeconds(30);
    private static final Pattern DATA_PATH = Pattern.compile("/api/.+|.+\\.[a-z]+");

    private final CurrentIdentityAssociation identities;
    private final Viewers viewers;
    private final RequestViewer viewer;
    private final Credentials credentials;
    private final SignInService signIn;
    private volatile Instant wornUntil = Instant.MIN;

    ViewerFilter(
            CurrentIdentityAssociation identities,
            Viewers viewers,
            RequestViewer viewer,
            Credentials credentials,
            SignInService signIn) {
        this.identities = identities;
        this.viewers = viewers;
        this.viewer = viewer;
        this.credentials = credentials;
        this.signIn = signIn;
    }

    /** Filters that precede routing start on the event loop, where nothing may wait. */
    @ServerRequestFilter(preMatching = true, priority = Priorities.AUTHENTICATION - 1)
    void moveToWorkerThread(ResteasyReactiveContainerRequestContext filter, HttpServerRequest request) {
        if (Carried.anyCredentials(request)) {
            var processing = (ResteasyReactiveRequestContext) filter.getServerRequestContext();
            processing.suspend();
            processing.resume(Infrastructure.getDefaultWorkerPool());
        }
    }

    @ServerRequestFilter(preMatching = true, priority = Priorities.AUTHENTICATION)
    void identify(HttpServerRequest request) {
        if (!Carried.anyCredentials(request)) {
            return;
        }
        Verdict verdict = check(request);
        credentials.judge(verdict);
        boolean bearer = Carried.bearerToken(request);
        if (verdict == Verdict.REJECTED && !bearer) {
            Carried.forgetSession(request);
        }
        if (verdict != Verdict.ACCEPTED
                && bearer
                && DATA_PATH.matcher(request.path()).matches()) {
            throw new SignInRequired();
        }
    }

    private Verdict check(HttpServerRequest request) {
        boolean worn = Instant.now().isBefore(wornUntil);
        SecurityIdentity identity;
        try {
            identity = identities.getDeferredIdentity().await().atMost(worn ? WORN_PATIENCE : PATIENCE);
        } catch (TimeoutException slow) {
            if (!worn) {
                wornUntil = Instant.now().plus(WORN_FOR);
            }
            return Verdict.UNCHECKED;
        } catch (AuthenticationRedirectException startAgain) {
            return Verdict.REJECTED;
        } catch (RuntimeException failure) {
            boolean cutOff = ExceptionUtils.indexOfType(failure, SocketException.class) >= 0;
            return !cutOff && signIn.isReachable() ? Verdict.REJECTED : Verdict.UNCHECKED;
        }
        if (!(identity.getPrincipal() instanceof JsonWebToken token)) {
            return Verdict.REJECTED;
        }
        viewer.set(viewers.of(identity(token, identity.getRoles()), Instant.ofEpochSecond(token.getIssuedAtTime())));
        credentials.belongTo(Carried.bearerToken(request) ? null : token.getClaim("sid"));
        return Verdict.ACCEPTED;
    }

    private static Identity identity(JsonWebToken token, Set<String> roles) {
        String username = token.<String>claim("preferred_username").orElse(token.getSubject());
        return new Identity(
                token.getSubject(),
                username,
                token.<String>claim("name").orElse(username),
                token.getClaim("email"),
                roles);
    }
}
