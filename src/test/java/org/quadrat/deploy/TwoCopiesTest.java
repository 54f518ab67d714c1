package org.quadrat.deploy;

import static org.assertj.core.api.Assertions.assertThat;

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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.quadrat.catalog.Table;
import org.quadrat.testing.Client;
import org.quadrat.testing.InventedPlots;
import org.quadrat.text.Urls;

/** Two processes of the portal on one database. */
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
        Client person = one.signedIn("contributor");
        Iterator<Home> turns =
                Stream.iterate(other, last -> last == one ? other : one).iterator();
        Supplier<Client> next = () -> person.at(turns.next().url());

        String draft = URI.create(next.get()
                        .post("/submissions", "title=In+turn")
                        .expect(303)
                        .header("Location"))
                .getPath();
        for (Table table : List.of(Table.PROJECT, Table.SITE, Table.SITE_VISIT, Table.VEGETATION_COVER)) {
            String step = draft + "/tables/" + table.tableName();
            next.get().get(step).expect(200);
            next.get()
                    .post(step + "/paste", "cells=" + Urls.encode(new String(plots.csv(table), StandardCharsets.UTF_8)))
                    .expect(303);
            assertThat(next.get().get(step).text())
                    .contains(plots.row(table, 0).get(table.fields().get(0).name()));
        }
        next.get().post(draft + "/send", "").expect(303);

        assertThat(one.as("reviewer")
                        .post("/api/v1" + draft + "/publish", "")
                        .expect(200)
                        .json()
                        .path("state")
                        .asText())
                .isEqualToIgnoringCase("published");
        assertThat(other.visitor().get("/visits/" + plots.visit()).text()).contains("Salix pulchra");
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
                path -> other.visitor().get(path).expect(200).text();
        assertThat(listing.stream().map(read))
                .noneMatch(text -> text.contains("Invented plots cached") || text.contains("cached-A"));

        one.publish(new InventedPlots(code).set(Table.VEGETATION_COVER, 0, "name_original", "Salix glauca"));
        assertThat(listing.stream().map(read))
                .allMatch(text -> text.contains("Invented plots cached") || text.contains("cached-A"));

        String names = "/tables/vegetation_cover.csv?project=cached&columns=name_accepted";
        assertThat(read.apply(names)).contains("Salix glauca");
        assertThat(read.apply("/projects/cached")).contains("Salix glauca");
        one.as("reviewer")
                .post(
                        "/adjudication/projects/cached/change",
                        "name=Salix+glauca&from=Salix+glauca&to=Salix+alaxensis&scope=project&reason=Voucher")
                .expect(303);
        assertThat(List.of(read.apply(names), read.apply("/projects/cached")))
                .allSatisfy(text -> assertThat(text).contains("Salix alaxensis").doesNotContain("Salix glauca"));

        one.as("manager")
                .post("/projects/cached/settings/visibility", "visibility=private")
                .expect(303);
        assertThat(listing.stream().map(read))
                .noneMatch(text -> text.contains("Invented plots cached") || text.contains("cached-A"));
    }

    @Test
    void ofTwoClashingPublicationsOneWinsAndTheOtherIsToldWhy() {
        List<String> rivals = List.of(one.submit(new InventedPlots("clash")), one.submit(new InventedPlots("clash")));
        List<Client> reviewers = List.of(one.as("reviewer"), one.as("admin").at(other.url()));
        List<CompletableFuture<Client.Answer>> attempts;

        try (var held = new HeldTable(one, "soil_horizons", "SHARE")) {
            attempts = Stream.of(0, 1)
                    .map(it -> inBackground(() -> reviewers.get(it).post(rivals.get(it) + "/publish", "")))
                    .toList();
            held.awaitWaiting(2);
        }

        List<Client.Answer> answers = attempts.stream()
                .map(CompletableFuture::join)
                .sorted(Comparator.comparing(Client.Answer::status))
                .toList();
        answers.get(0).expect(200);
        assertThat(answers.get(1).expect(409).text()).contains("This code is taken");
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
        CompletableFuture<Client.Answer> publishing;

        try (var held = new HeldTable(one, "soil_horizons", "SHARE")) {
            publishing = inBackground(() -> one.as("reviewer").at(other.url()).post(submission + "/publish", ""));
            held.awaitWaiting(1);
            other.script().process("portal").destroy();
            Home.await(
                    "readiness to fail",
                    () -> other.visitor().get("/q/health/ready").status() == 503);
        }

        publishing.join().expect(200);
        one.visitor().get("/projects/stopping").expect(200);
    }

    private static CompletableFuture<Client.Answer> inBackground(Supplier<Client.Answer> request) {
        return CompletableFuture.supplyAsync(request, work -> new Thread(work).start());
    }
}
