package org.quadrat.http.monitor;

import io.quarkus.oidc.OIDCException;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.HttpSecurityPolicy;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Lets admins read the metrics, and a scraper that has the operator's token. That one needs no Keycloak. */
@ApplicationScoped
class MetricsAccess implements HttpSecurityPolicy {

    private final Optional<byte[]> authorization;

    MetricsAccess(@ConfigProperty(name = "quadrat.metrics.token") Optional<String> token) {
        authorization = token.map(secret -> ("Bearer " + secret).getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public String name() {
        return "metrics";
    }

    @Override
    public Uni<CheckResult> checkPermission(
            RoutingContext context, Uni<SecurityIdentity> identity, AuthorizationRequestContext blocking) {
        byte[] sent = Objects.toString(context.request().getHeader("Authorization"), "")
                .getBytes(StandardCharsets.UTF_8);
        if (authorization.filter(wanted -> MessageDigest.isEqual(sent, wanted)).isPresent()) {
            return CheckResult.permit();
        }
        return identity.map(asker -> asker.hasRole("admin") ? CheckResult.PERMIT : CheckResult.DENY)
                .onFailure(OIDCException.class)
                .transform(AuthenticationFailedException::new);
    }
}
