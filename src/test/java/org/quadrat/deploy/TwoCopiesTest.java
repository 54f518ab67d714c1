package org.quadrat.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.quadrat.catalog.Table;
import org.quadrat.testing.Download;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.Session;
import org.quadrat.testing.Tags;

/** Two processes of the portal on one database. */
@Tag(Tags.SLOW)
@ExtendWith(Distribution.Shared.class)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class TwoCopiesTest {

    private static Home one;
    private static Home other;

    @BeforeAll
    static void start(Distribution distribution) {
        one = distribution.home();
        other = distribution.startCopy("second copy");
    }

    @AfterAll
    static void stop() {
        if (other != null) {
            other.script().run("down").orThrow();
        }
    }

    @Test
    void theyServeOnePersonsWizardInTurn() {
        InventedPlots plots = new InventedPlots("in_turn");
        Session person = one.signedIn("contributor");
        Iterator<Home> turns =
                Stream.iterate(other, last -> last == one ? other : one).iterator();
        Supplier<RequestSpecification> next =
                () -> person.form().port(turns.next().port());

        String draft = URI.create(next.get()
                        .formParam("title", "In turn")
                        .post("/submissions")
                        .then()
                        .statusCode(303)
                        .extract()
                        .header("Location"))
                .getPath();
        for (Table table : List.of(Table.PROJECT, Table.SITE, Table.SITE_VISIT, Table.VEGETATION_COVER)) {
            String step = draft + "/tables/" + table.tableName();
            next.get().get(step).then().statusCode(200);
            next.get()
                    .formParam("cells", new String(plots.csv(table), StandardCharsets.UTF_8))
                    .post(step + "/paste")
                    .then()
                    .statusCode(303);
            assertThat(next.get().get(step).asString())
                    .contains(plots.row(table, 0).get(table.fields().get(0).name()));
        }
        next.get().post(draft + "/send").then().statusCode(303);

        assertThat(one.as("reviewer")
                        .post("/api/v1" + draft + "/publish")
                        .then()
                        .statusCode(200)
                        .extract()
                        .jsonPath()
                        .getString("state"))
                .isEqualToIgnoringCase("published");
        assertThat(other.visitor().get("/visits/" + plots.visit()).asString()).contains("Salix pulchra");
    }

    @Test
    void whatOneHasCachedFollowsEveryChangeThroughTheOther() {
        String code = "cached";
        List<String> listing = List.of(
                "/",
                "/projects",
                "/search?q=cached",
                "/map/sites.json?limit=5000",
                "/tables/vegetation_cover.csv",
                "/export/sites.geojson");
        Function<String, String> read =
                path -> Download.of(other.visitor(), path).text();
        assertThat(listing.stream().map(read))
                .noneMatch(text -> text.contains("Invented plots cached") || text.contains("cached-A"));

        one.publish(new InventedPlots(code).set(Table.VEGETATION_COVER, 0, "name_original", "Salix glauca"));
        assertThat(listing.stream().map(read))
                .allMatch(text -> text.contains("Invented plots cached") || text.contains("cached-A"));

        String names = "/tables/vegetation_cover.csv?project=cached&columns=name_accepted";
        assertThat(read.apply(names)).contains("Salix glauca");
        assertThat(read.apply("/projects/cached")).contains("Salix glauca");
        one.as("reviewer")
                .formParams(
                        "name",
                        "Salix glauca",
                        "from",
                        "Salix glauca",
                        "to",
                        "Salix alaxensis",
                        "scope",
                        "project",
                        "reason",
                        "Voucher")
                .post("/adjudication/projects/cached/change")
                .then()
                .statusCode(303);
        assertThat(List.of(read.apply(names), read.apply("/projects/cached")))
                .allSatisfy(text -> assertThat(text).contains("Salix alaxensis").doesNotContain("Salix glauca"));

        one.as("manager")
                .formParam("visibility", "private")
                .post("/projects/cached/settings/visibility")
                .then()
                .statusCode(303);
        assertThat(listing.stream().map(read))
                .noneMatch(text -> text.contains("Invented plots cached") || text.contains("cached-A"));
    }

    @Test
    void ofTwoClashingPublicationsOneWinsAndTheOtherIsToldWhy() {
        List<String> rivals = List.of(one.submit(new InventedPlots("clash")), one.submit(new InventedPlots("clash")));
        List<RequestSpecification> reviewers =
                List.of(one.as("reviewer"), one.as("admin").port(other.port()));
        List<CompletableFuture<Response>> attempts;

        try (var held = new HeldTable(one, "soil_horizons", "SHARE")) {
            attempts = Stream.of(0, 1)
                    .map(it -> inBackground(() -> reviewers.get(it).post(rivals.get(it) + "/publish")))
                    .toList();
            held.awaitWaiting(2);
        }

        List<Response> answers = attempts.stream()
                .map(CompletableFuture::join)
                .sorted(Comparator.comparing(Response::statusCode))
                .toList();
        answers.get(0).then().statusCode(200);
        assertThat(answers.get(1).then().statusCode(409).extract().asString()).contains("This code is taken");
        assertThat(one.count("site_visit WHERE project_code = 'clash'")).isEqualTo(2);
    }

    @Test
    void scheduledWorkThatBothBeginIsDoneOnce() {
        one.publish(new InventedPlots("embargoed").set(Table.PROJECT, 0, "private", "TRUE"));
        String entries = "quadrat.audit_event WHERE subject = 'embargoed' AND detail LIKE 'Its embargo ended%'";

        try (var held = new HeldTable(one, "quadrat.audit_event", "SHARE");
                Handle database = one.database("quadrat")) {
            database.execute("UPDATE project SET private_until = current_date - 1 WHERE project_code = 'embargoed'");
            held.awaitWaiting(2);
        }

        Home.await(
                "both to finish",
                () -> one.count("pg_stat_activity WHERE usename = 'quadrat_app' AND state <> 'idle'") == 0);
        assertThat(one.count(entries)).isEqualTo(1);
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void aCopyThatIsStoppedFinishesWhatItHasBegunAndSaysItIsNotReady() {
        String submission = one.submit(new InventedPlots("stopping"));
        CompletableFuture<Response> publishing;

        try (var held = new HeldTable(one, "soil_horizons", "SHARE")) {
            publishing =
                    inBackground(() -> one.as("reviewer").port(other.port()).post(submission + "/publish"));
            held.awaitWaiting(1);
            other.script().process("portal").destroy();
            Home.await(
                    "readiness to fail",
                    () -> other.visitor().get("/q/health/ready").statusCode() == 503);
        }

        publishing.join().then().statusCode(200);
        one.visitor().get("/projects/stopping").then().statusCode(200);
    }

    private static CompletableFuture<Response> inBackground(Supplier<Response> request) {
        return CompletableFuture.supplyAsync(request, work -> new Thread(work).start());
    }
}
