package org.quadrat.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadrat.testing.Scripted.by;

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
import org.quadrat.testing.Pages;
import org.quadrat.testing.Session;
import org.quadrat.testing.Tab;

@QuarkusTest
class JoiningTest {
    private static final String MEMBERS = "/organizations/example-institute/members";

    @Inject
    Keycloak keycloak;

    private Newcomer newcomer;

    private String who;

    @BeforeEach
    void register() {
        Fixtures.placeholders();
        newcomer = new Newcomer(keycloak);

        who = newcomer.accountId();
    }

    @AfterEach
    void leave() {
        by("manager").formParam("account", who).post(MEMBERS + "/remove");
        newcomer.close();
    }

    @Test
    void aNewcomerAsksIsApprovedAndLosesAccessOnTheRequestAfterRemoval() {
        newcomer.session
                .form()
                .formParams("organization", "example-institute", "note", "I read <b>tundra</b> plots.")
                .post("/account/requests");
        assertThat(seesPrivateData()).isFalse();
        assertThat(by("admin").get("/admin").asString()).contains(newcomer.username);

        try (Tab tab = Browser.desktop().withoutJavaScript().open()) {
            tab.signIn("manager");
            assertThat(tab.page().locator("blockquote").innerText()).isEqualTo("I read <b>tundra</b> plots.");
            tab.page().getByText("Approve Test Newcomer").click();
            assertThat(tab.page().locator(".notice.success").innerText())
                    .isEqualTo("Test Newcomer is now a contributor of Example Institute.");
        }
        assertThat(seesPrivateData()).isTrue();
        assertThat(newcomer.realmRoles()).contains("contributor");
        by("manager")
                .formParam("account", who)
                .post(MEMBERS + "/approve")
                .then()
                .statusCode(409);

        by("manager").formParam("account", who).post(MEMBERS + "/remove");
        assertThat(seesPrivateData()).isFalse();
        assertThat(newcomer.realmRoles()).doesNotContain("contributor");
        assertThat(trail("manager", "/organizations/example-institute/audit"))
                .containsExactly(
                        "Removed from Example Institute as contributor.", "Added to Example Institute as contributor.");
    }

    @Test
    void aDeclinedRequestIsShownToThePersonAndCannotBeApprovedAfterwards() {
        newcomer.session.form().formParam("organization", "example-institute").post("/account/requests");
        by("manager").formParam("account", who).post(MEMBERS + "/decline");
        assertThat(newcomer.session.request().get("/account").asString()).contains("request declined");
        by("manager")
                .formParam("account", who)
                .post(MEMBERS + "/approve")
                .then()
                .statusCode(409);
        assertThat(seesPrivateData()).isFalse();
    }

    @Test
    void aPersonBelongsToSeveralOrganizationsAndEachManagerSeesOnlyTheirOwnTrail() {

        String name = "Herbarium " + newcomer.username;
        String herbarium =
                by("admin").formParam("name", name).post("/admin/organizations").header("Location");
        by("admin")
                .formParam("name", name.toUpperCase(Locale.ROOT))
                .post("/admin/organizations")
                .then()
                .statusCode(409);
        by("admin").formParams("role", "manager", "username", newcomer.username).post(herbarium);
        by("manager")
                .formParams("role", "member", "username", newcomer.username)
                .post(MEMBERS);

        assertThat(seesPrivateData()).isTrue();
        newcomer.session.request().get(herbarium).then().statusCode(200);
        newcomer.session.request().get(MEMBERS).then().statusCode(403);
        assertThat(trail("manager", "/organizations/example-institute/audit"))
                .containsExactly("Added to Example Institute as member.");
        assertThat(trail("admin", "/admin/audit")).hasSize(3);

        newcomer.session.form().post("/account/memberships/example-institute/leave");
        assertThat(seesPrivateData()).isFalse();
        assertThat(newcomer.realmRoles()).contains("contributor");
        assertThat(newcomer.session
                        .form()
                        .formParams("account", who, "role", "member")
                        .post(herbarium + "/role")
                        .asString())
                .contains("needs a manager");
    }

    @Test
    void aSiteWideRoleIsGrantedInKeycloakAndHoldsFromTheNextRequest() {

        by("admin")
                .formParams("role", "reviewer", "username", newcomer.username)
                .post("/admin/people/grant");
        assertThat(newcomer.realmRoles()).contains("reviewer");
        newcomer.session.request().get("/sensitive-taxa").then().statusCode(200);
        assertThat(Pages.pageAs("admin", "/admin/people?q=" + newcomer.username)
                        .select("tbody .tag")
                        .text())
                .isEqualTo("reviewer");

        Session withTheRoleInItsToken = new Session();
        withTheRoleInItsToken.signIn("/account", newcomer.username, newcomer.password);
        by("admin")
                .formParams("role", "reviewer", "username", newcomer.username)
                .post("/admin/people/revoke");
        assertThat(newcomer.realmRoles()).doesNotContain("reviewer");
        withTheRoleInItsToken.request().get("/sensitive-taxa").then().statusCode(403);
        by("admin")
                .formParams("role", "admin", "username", "admin")
                .post("/admin/people/revoke")
                .then()
                .statusCode(409);
    }

    private boolean seesPrivateData() {
        return newcomer.session
                .request()
                .get("/organizations/example-institute")
                .asString()
                .contains(Fixtures.PRIVATE_PROJECT);
    }

    private List<String> trail(String reader, String path) {
        return Pages.pageAs(reader, path + "?kind=role&q=" + newcomer.username)
                .select("tbody td:last-child")
                .eachText();
    }
}
