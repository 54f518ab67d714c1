package org.quadrat.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import org.keycloak.admin.client.Keycloak;
import org.keycloak.admin.client.resource.UserResource;
import org.keycloak.representations.idm.RoleRepresentation;
import org.quadrat.testing.Client;

/** Somebody who registers in Keycloak for one test, and is deleted afterwards. */
final class Newcomer implements AutoCloseable {
    final String username = "newcomer-" + UUID.randomUUID();
    final String password = UUID.randomUUID().toString();
    final Client client = new Client();

    private final UserResource user;

    /** Goes from the account page through Keycloak's registration form, and ends up signed in. */
    Newcomer(Keycloak keycloak) {
        Client.Answer signIn = client.follow(client.get("/account"));
        String link = signIn.page().expectFirst("#kc-registration a").attr("href");
        String form = client.get(signIn.address().resolve(link).toString())
                .page()
                .expectFirst("#kc-register-form")
                .attr("action");
        Client.Answer account = client.follow(client.post(
                form,
                "username=%1$s&email=%1$s%%40example.org&firstName=Test&lastName=Newcomer&password=%2$s&password-confirm=%2$s"
                        .formatted(username, password)));
        assertThat(account.page().select("h1").text()).isEqualTo("Test Newcomer");
        client.with("X-CSRF-Token", client.csrfToken());
        var users = keycloak.realm("quadrat").users();
        user = users.get(users.searchByUsername(username, true).get(0).getId());
    }

    String accountId() {
        return user.toRepresentation().getId();
    }

    List<String> realmRoles() {
        return user.roles().realmLevel().listAll().stream()
                .map(RoleRepresentation::getName)
                .toList();
    }

    @Override
    public void close() {
        user.remove();
    }
}
