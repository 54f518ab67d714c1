package org.quadrat.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.keycloak.admin.client.Keycloak;
import org.quadrat.access.routes.Fixtures;
import org.quadrat.testing.Browser;
import org.quadrat.testing.Client;
import org.quadrat.testing.Tab;
import org.quadrat.text.Urls;

@QuarkusTest
class JoiningTest {
    private static final String MEMBERS = "/organizations/example-institute/members";

    @Inject
    Keycloak keycloak;

    private Newcomer newcomer;
    private Client manager;
    private String who;

    @BeforeEach
    void register() {
        Fixtures.placeholders();
        newcomer = new Newcomer(keycloak);
        manager = Client.of("manager");
        who = "account=" + newcomer.accountId();
    }

    @AfterEach
    void leave() {
        manager.post(MEMBERS + "/remove", who);
        newcomer.close();
    }

    @Test
    void aNewcomerAsksIsApprovedAndLosesAccessOnTheRequestAfterRemoval() {
        newcomer.client.post(
                "/account/requests",
                "organization=example-institute&note=" + Urls.encode("I read <b>tundra</b> plots."));
        assertThat(seesPrivateData()).isFalse();
        assertThat(Client.of("admin").get("/admin").text()).contains(newcomer.username);

        try (Tab tab = Browser.desktop().withoutJavaScript().open()) {
            tab.signIn("manager");
            assertThat(tab.page().locator("blockquote").innerText()).isEqualTo("I read <b>tundra</b> plots.");
            tab.page().getByText("Approve Test Newcomer").click();
            assertThat(tab.page().locator(".notice.success").innerText())
                    .isEqualTo("Test Newcomer is now a contributor of Example Institute.");
        }
        assertThat(seesPrivateData()).isTrue();
        assertThat(newcomer.realmRoles()).contains("contributor");
        assertThat(manager.post(MEMBERS + "/approve", who).status()).isEqualTo(409);

        manager.post(MEMBERS + "/remove", who);
        assertThat(seesPrivateData()).isFalse();
        assertThat(newcomer.realmRoles()).doesNotContain("contributor");
        assertThat(trail(manager, "/organizations/example-institute/audit"))
                .containsExactly(
                        "Removed from Example Institute as contributor.", "Added to Example Institute as contributor.");
    }

    @Test
    void aDeclinedRequestIsShownToThePersonAndCannotBeApprovedAfterwards() {
        newcomer.client.post("/account/requests", "organization=example-institute");
        manager.post(MEMBERS + "/decline", who);
        assertThat(newcomer.client.get("/account").text()).contains("request declined");
        assertThat(manager.post(MEMBERS + "/approve", who).status()).isEqualTo(409);
        assertThat(seesPrivateData()).isFalse();
    }

    @Test
    void aPersonBelongsToSeveralOrganizationsAndEachManagerSeesOnlyTheirOwnTrail() {
        Client admin = Client.of("admin");
        String name = "Herbarium " + newcomer.username;
        String herbarium =
                admin.post("/admin/organizations", "name=" + Urls.encode(name)).header("Location");
        assertThat(admin.post("/admin/organizations", "name=" + Urls.encode(name.toUpperCase(Locale.ROOT)))
                        .status())
                .isEqualTo(409);
        admin.post(herbarium, "role=manager&username=" + newcomer.username);
        manager.post(MEMBERS, "role=member&username=" + newcomer.username);

        assertThat(seesPrivateData()).isTrue();
        assertThat(newcomer.client.get(herbarium).status()).isEqualTo(200);
        assertThat(newcomer.client.get(MEMBERS).status()).isEqualTo(403);
        assertThat(trail(manager, "/organizations/example-institute/audit"))
                .containsExactly("Added to Example Institute as member.");
        assertThat(trail(admin, "/admin/audit")).hasSize(3);

        newcomer.client.post("/account/memberships/example-institute/leave", "");
        assertThat(seesPrivateData()).isFalse();
        assertThat(newcomer.realmRoles()).contains("contributor");
        assertThat(newcomer.client
                        .post(herbarium + "/role", who + "&role=member")
                        .text())
                .contains("needs a manager");
    }

    @Test
    void aSiteWideRoleIsGrantedInKeycloakAndHoldsFromTheNextRequest() {
        Client admin = Client.of("admin");
        String form = "role=reviewer&username=" + newcomer.username;
        admin.post("/admin/people/grant", form);
        assertThat(newcomer.realmRoles()).contains("reviewer");
        assertThat(newcomer.client.get("/sensitive-taxa").status()).isEqualTo(200);
        assertThat(admin.get("/admin/people?q=" + newcomer.username)
                        .page()
                        .select("tbody .tag")
                        .text())
                .isEqualTo("reviewer");

        Client withTheRoleInItsToken = new Client();
        withTheRoleInItsToken.signIn("/account", newcomer.username, newcomer.password);
        admin.post("/admin/people/revoke", form);
        assertThat(newcomer.realmRoles()).doesNotContain("reviewer");
        assertThat(withTheRoleInItsToken.get("/sensitive-taxa").status()).isEqualTo(403);
        assertThat(admin.post("/admin/people/revoke", "role=admin&username=admin")
                        .status())
                .isEqualTo(409);
    }

    private boolean seesPrivateData() {
        return newcomer.client.get("/organizations/example-institute").text().contains(Fixtures.PRIVATE_PROJECT);
    }

    private List<String> trail(Client reader, String path) {
        return reader.get(path + "?kind=role&q=" + newcomer.username)
                .page()
                .select("tbody td:last-child")
                .eachText();
    }
}
