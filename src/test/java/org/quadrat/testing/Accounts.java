package org.quadrat.testing;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The demo accounts in the real Keycloak. */
public final class Accounts {
    public static final List<String> ALL =
            List.of("visitor", "contributor", "manager", "outsider", "reviewer", "admin");

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Map<String, Token> TOKENS = new HashMap<>();

    private record Token(String value, Instant renewal) {}

    private Accounts() {}

    public static String password(String account) {
        return requireNonNull(TestHome.running().get("demo-" + account), "No demo account is called " + account);
    }

    /** A bearer token with at least half of its life ahead. */
    public static synchronized String token(String account) {
        Token token = TOKENS.get(account);
        if (token == null || token.renewal().isBefore(Instant.now())) {
            token = signIn(account);
            TOKENS.put(account, token);
        }
        return token.value();
    }

    // Not RestAssured, whose static settings point at the application and belong to the tests.
    private static Token signIn(String account) {
        String form = "grant_type=password&client_id=quadrat-demo&scope=openid&username=%s&password=%s"
                .formatted(account, password(account));
        var request = HttpRequest.newBuilder(
                        URI.create(LocalServices.keycloakUrl() + "/realms/quadrat/protocol/openid-connect/token"))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form))
                .build();
        var response =
                HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
        if (response.statusCode() != 200) {
            throw new IllegalStateException("Keycloak gave no token for " + account + ": " + response.body());
        }
        try {
            var answer = new ObjectMapper().readTree(response.body());
            return new Token(
                    answer.get("access_token").asText(),
                    Instant.now().plusSeconds(answer.get("expires_in").asLong() / 2));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
