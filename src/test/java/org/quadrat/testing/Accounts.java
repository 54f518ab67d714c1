package org.quadrat.testing;

import static java.util.Objects.requireNonNull;

import io.restassured.path.json.JsonPath;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The demo accounts in the real Keycloak. */
public final class Accounts {
    public static final List<String> ALL =
            List.of("visitor", "contributor", "manager", "outsider", "reviewer", "admin");

    private static final Map<String, Token> TOKENS = new HashMap<>();

    private record Token(String value, Instant renewal) {}

    private Accounts() {}

    public static String password(String account) {
        return requireNonNull(TestHome.running().get("demo-" + account), "No demo account is called " + account);
    }

    /** That of the user admin in Keycloak's master realm. */
    public static String keycloakAdminPassword() {
        return TestHome.running().get("keycloak-admin");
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

    private static Token signIn(String account) {
        JsonPath answer = Scripted.anonymous()
                .formParams("grant_type", "password", "client_id", "quadrat-demo", "scope", "openid")
                .formParams("username", account, "password", password(account))
                .post(LocalServices.keycloakUrl() + "/realms/quadrat/protocol/openid-connect/token")
                .then()
                .log()
                .ifValidationFails()
                .statusCode(200)
                .extract()
                .jsonPath();
        return new Token(answer.getString("access_token"), Instant.now().plusSeconds(answer.getLong("expires_in") / 2));
    }
}
