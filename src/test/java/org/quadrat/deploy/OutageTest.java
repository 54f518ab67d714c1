package org.quadrat.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.emptyOrNullString;
import static org.hamcrest.Matchers.not;

import io.restassured.response.Response;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.Pages;
import org.quadrat.testing.Session;
import org.quadrat.testing.Tags;

@Tag(Tags.SLOW)
@ExtendWith(Distribution.Shared.class)
class OutageTest {

    @Test
    void withoutPostgresEverythingSaysSoAndThePortalRecoversByItself(Distribution distribution) {
        Home home = distribution.home();
        home.publish(new InventedPlots("outage"));
        List<String> paths = List.of("/", "/projects/outage", "/tables/site.csv", "/api/v1/tables/site", "/account");
        Session member = home.signedIn("contributor");
        paths.forEach(path -> member.request().get(path).then().statusCode(200));
        long portal = home.script().process("portal").pid();

        home.signal("INT", "postgres");
        try {
            assertThat(paths).allSatisfy(path -> {
                assertUnavailable(
                        home.visitor().get(path.replace("/account", "/taxa")), "The database cannot be reached");
                assertUnavailable(member.request().get(path), "The database cannot be reached");
            });
            home.visitor().get("/q/health/ready").then().statusCode(503);
            home.visitor().get("/q/health/live").then().statusCode(200);
            Response failure = home.visitor().get("/");
            String id = Pages.parse(failure).expectFirst("#request-id").text();
            assertThat(failure.header("X-Request-Id")).isEqualTo(id);
            assertThat(home.script().read("logs/portal.log")).contains(id);
        } finally {
            home.up();
        }

        paths.forEach(path -> member.request().get(path).then().statusCode(200));
        home.visitor().get("/q/health/ready").then().statusCode(200);
        home.publish(new InventedPlots("after_outage"));
        assertThat(home.script().process("portal").pid()).isEqualTo(portal);
    }

    @Test
    void withoutKeycloakThePublicIsServedAndSigningInReturnsWithIt(Distribution distribution) {
        Home home = distribution.home();
        Session manager = home.signedIn("manager");
        Supplier<String> metrics = () -> home.visitor()
                .auth()
                .oauth2(Distribution.METRICS_TOKEN)
                .get("/q/metrics")
                .asString();
        long portal = home.script().process("portal").pid();

        home.signal("KILL", "keycloak");
        try {
            Home.await("the portal to notice", () -> metrics.get().contains("quadrat_sign_in_up 0"));
            Stream.of("/", "/map", "/tables/site.csv", "/api/v1/tables/site", "/q/health/ready")
                    .forEach(path -> home.visitor().get(path).then().statusCode(200));
            manager.request().get("/submissions").then().statusCode(200);
            assertUnavailable(home.visitor().get("/login"), "sign-in service cannot be reached");
            assertUnavailable(
                    manager.form()
                            .formParams("username", "outsider", "role", "member")
                            .post("/organizations/example-institute/members"),
                    "sign-in service cannot be reached");
        } finally {
            home.up();
        }

        Home.await("the portal to notice", () -> metrics.get().contains("quadrat_sign_in_up 1"));
        assertThat(home.signedIn("admin")
                        .request()
                        .get("/admin/people?q=outsider")
                        .then()
                        .statusCode(200)
                        .extract()
                        .asString())
                .contains("Demo Outsider");
        assertThat(home.script().process("portal").pid()).isEqualTo(portal);
    }

    private static void assertUnavailable(Response answer, String why) {
        answer.then()
                .statusCode(503)
                .header("Retry-After", not(emptyOrNullString()))
                .body(containsString(why));
    }
}
