package org.quadrat.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.quadrat.testing.Client;
import org.quadrat.testing.InventedPlots;

@ExtendWith(Distribution.Shared.class)
class OutageTest {

    @Test
    void withoutPostgresEverythingSaysSoAndThePortalRecoversByItself(Distribution distribution) {
        Home home = distribution.home();
        home.publish(new InventedPlots("outage"));
        List<String> paths = List.of("/", "/projects/outage", "/tables/site.csv", "/api/v1/tables/site", "/account");
        Client member = home.signedIn("contributor");
        paths.forEach(path -> member.get(path).expect(200));
        long portal = home.script().process("portal").pid();

        home.signal("INT", "postgres");
        try {
            assertThat(paths).allSatisfy(path -> {
                assertUnavailable(
                        home.visitor().get(path.replace("/account", "/taxa")), "The database cannot be reached");
                assertUnavailable(member.get(path), "The database cannot be reached");
            });
            home.visitor().get("/q/health/ready").expect(503);
            home.visitor().get("/q/health/live").expect(200);
            Client.Answer failure = home.visitor().get("/");
            String id = failure.page().expectFirst("#request-id").text();
            assertThat(failure.header("X-Request-Id")).isEqualTo(id);
            assertThat(home.script().read("logs/portal.log")).contains(id);
        } finally {
            home.up();
        }

        paths.forEach(path -> member.get(path).expect(200));
        home.visitor().get("/q/health/ready").expect(200);
        home.publish(new InventedPlots("after_outage"));
        assertThat(home.script().process("portal").pid()).isEqualTo(portal);
    }

    @Test
    void withoutKeycloakThePublicIsServedAndSigningInReturnsWithIt(Distribution distribution) {
        Home home = distribution.home();
        Client manager = home.signedIn("manager");
        Client scraper = home.visitor().with("Authorization", "Bearer " + Distribution.METRICS_TOKEN);
        long portal = home.script().process("portal").pid();

        home.signal("KILL", "keycloak");
        try {
            Home.await(
                    "the portal to notice",
                    () -> scraper.get("/q/metrics").text().contains("quadrat_sign_in_up 0"));
            Stream.of("/", "/map", "/tables/site.csv", "/api/v1/tables/site", "/q/health/ready")
                    .forEach(path -> home.visitor().get(path).expect(200));
            manager.get("/submissions").expect(200);
            assertUnavailable(home.visitor().get("/login"), "sign-in service cannot be reached");
            assertUnavailable(
                    manager.post("/organizations/example-institute/members", "username=outsider&role=member"),
                    "sign-in service cannot be reached");
        } finally {
            home.up();
        }

        Home.await(
                "the portal to notice", () -> scraper.get("/q/metrics").text().contains("quadrat_sign_in_up 1"));
        assertThat(home.signedIn("admin")
                        .get("/admin/people?q=outsider")
                        .expect(200)
                        .text())
                .contains("Demo Outsider");
        assertThat(home.script().process("portal").pid()).isEqualTo(portal);
    }

    private static void assertUnavailable(Client.Answer answer, String why) {
        assertThat(answer.expect(503).text()).contains(why);
        assertThat(answer.header("Retry-After")).isNotEmpty();
    }
}
