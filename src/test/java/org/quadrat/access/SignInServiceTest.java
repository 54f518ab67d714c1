package org.quadrat.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadrat.testing.Scripted.by;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.keycloak.admin.client.CreatedResponseUtil;
import org.keycloak.admin.client.Keycloak;
import org.keycloak.admin.client.resource.GroupResource;
import org.keycloak.admin.client.resource.RealmResource;
import org.keycloak.representations.idm.GroupRepresentation;
import org.quadrat.testing.Accounts;
import org.quadrat.testing.LocalServices;
import org.quadrat.testing.Outcome;
import org.quadrat.testing.Pages;
import org.quadrat.testing.Scripted;
import org.quadrat.testing.TestArchive;

/** What the docs promise of Keycloak's roles and tokens. */
@QuarkusTest
class SignInServiceTest {

    @Inject
    Keycloak keycloak;

    @Test
    void aRoleFromAGroupIsListedAndCannotSeemToBeRevoked() {
        TestArchive.withAccounts();
        RealmResource realm = keycloak.realm("quadrat");
        try (Newcomer person = new Newcomer(keycloak)) {
            GroupRepresentation made = new GroupRepresentation();
            made.setName("group of " + person.username);
            String groupId = CreatedResponseUtil.getCreatedId(realm.groups().add(made));
            GroupResource group = realm.groups().group(groupId);
            try {
                group.roles()
                        .realmLevel()
                        .add(List.of(realm.roles().get("reviewer").toRepresentation()));
                realm.users().get(person.accountId()).joinGroup(groupId);
                assertThat(Pages.pageAs("admin", "/admin/people?q=" + person.username)
                                .select("tbody")
                                .text())
                        .contains("reviewer Through a group");

                change("grant", person).then().statusCode(303);
                Response refusal = change("revoke", person);

                assertThat(refusal.statusCode()).isEqualTo(409);
                assertThat(refusal.asString()).contains("also holds the reviewer role through a group");
                assertThat(person.realmRoles()).contains("reviewer");
                assertThat(by("admin").get("/admin/audit?q=" + person.username).asString())
                        .doesNotContain("No longer has");
            } finally {
                group.remove();
            }
        }
    }

    @Test
    void realmsOfAnEarlierVersionGetACapOnOfflineTokensAndProtectionForTheirAdmin() {
        String password = Accounts.keycloakAdminPassword();
        String adminToken = Scripted.anonymous()
                .formParams(
                        "grant_type", "password", "client_id", "admin-cli", "username", "admin", "password", password)
                .post(LocalServices.keycloakUrl() + "/realms/master/protocol/openid-connect/token")
                .path("access_token");
        Supplier<RequestSpecification> admin =
                () -> Scripted.anonymous().auth().oauth2(adminToken).contentType("application/json");
        String realms = LocalServices.keycloakUrl() + "/admin/realms/";
        admin.get()
                .body("{\"bruteForceProtected\": false}")
                .put(realms + "master")
                .then()
                .statusCode(204);
        admin.get()
                .body("{\"offlineSessionMaxLifespanEnabled\": false, \"offlineSessionMaxLifespan\": 5184000}")
                .put(realms + "quadrat")
                .then()
                .statusCode(204);
        ProcessBuilder update = new ProcessBuilder("deploy/keycloak/update-realms", LocalServices.keycloakUrl());
        update.environment().put("KC_BOOTSTRAP_ADMIN_PASSWORD", password);

        Outcome.of(update).orThrow();

        assertThat(admin.get().get(realms + "master").jsonPath().getBoolean("bruteForceProtected"))
                .isTrue();
        JsonPath granted = token(Map.of(
                        "grant_type", "password",
                        "scope", "offline_access",
                        "username", "visitor",
                        "password", Accounts.password("visitor")))
                .jsonPath();
        assertThat(Duration.ofSeconds(granted.getLong("refresh_expires_in")))
                .isBetween(Duration.ofDays(29), Duration.ofDays(30));
        assertThat(keycloak.realm("quadrat").toRepresentation().getOfflineSessionMaxLifespan())
                .isEqualTo(Duration.ofDays(30).toSeconds());
    }

    private static Response change(String verb, Newcomer person) {
        return by("admin")
                .formParams("role", "reviewer", "username", person.username)
                .post("/admin/people/" + verb);
    }

    private static Response token(Map<String, String> grant) {
        return Scripted.anonymous()
                .formParam("client_id", "quadrat-demo")
                .formParams(grant)
                .post(LocalServices.keycloakUrl() + "/realms/quadrat/protocol/openid-connect/token");
    }
}
