package org.quadrat.access;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import jakarta.enterprise.context.ApplicationScoped;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.quadrat.refusal.Unavailable;

/** Whether Keycloak answers. That tells credentials which are bad from those which cannot be checked. */
@ApplicationScoped
public class KeycloakStatus {
    static final String DOWN = "The sign-in service cannot be reached, so nothing was changed. "
            + "Public pages still work. Try again in a minute.";

    private static final Duration TIMEOUT = Duration.ofSeconds(3);
    private static final Duration VERDICT_KEPT = Duration.ofSeconds(1);

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final LoadingCache<URI, Boolean> verdict =
            Caffeine.newBuilder().expireAfterWrite(VERDICT_KEPT).build(this::answers);
    private final URI realm;

    KeycloakStatus(@ConfigProperty(name = "quarkus.oidc.auth-server-url") String realm) {
        this.realm = URI.create(realm);
    }

    public boolean isReachable() {
        return verdict.get(realm);
    }

    public void requireReachable() {
        if (!isReachable()) {
            throw down();
        }
    }

    public static Unavailable down() {
        return new Unavailable(DOWN);
    }

    private boolean answers(URI address) {
        return http.sendAsync(
                        HttpRequest.newBuilder(address).timeout(TIMEOUT).build(),
                        HttpResponse.BodyHandlers.discarding())
                .handle((response, failure) -> failure == null && response.statusCode() == 200)
                .join();
    }
}
