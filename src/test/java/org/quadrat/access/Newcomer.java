package org.quadrat.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.util.List;
import java.util.UUID;
import org.keycloak.admin.client.Keycloak;
import org.keycloak.admin.client.resource.UserResource;
import org.keycloak.representations.idm.RoleRepresentation;
import org.quadrat.testing.Pages;
import org.quadrat.testing.Session;

/** Somebody who registers in Keycloak for one test, and is deleted afterwards. */
final class Newcomer implements AutoCloseable {
    final String username = "newcomer-" + UUID.randomUUID();
    final String password = UUID.randomUUID().toString();
    final Session session = new Session();

    private final UserResource user;

    /** Goes from the account page through Keycloak's registration form, and ends up signed in. */
    Newcomer(Keycloak keycloak) {
        String link = Pages.parse(session.open("/account"))
                .expectFirst("#kc-registration a")
                .attr("href");
        String form = Pages.parse(session.open(session.address().resolve(link).toString()))
                .expectFirst("#kc-register-form")
                .attr("action");
        Response account = session.follow(session.request()
                .formParams("username", username, "email", username + "@example.org")
                .formParams("firstName", "Test", "lastName", "Newcomer")
                .formParams("password", password, "password-confirm", password)
                .post(form));
        assertThat(Pages.parse(account).select("h1").text()).isEqualTo("Test Newcomer");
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
