package org.quadrat.archive.privacy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadrat.testing.Scripted.by;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrat.access.routes.Plots;
import org.quadrat.database.Database;
import org.quadrat.testing.Pages;
import org.quadrat.testing.TestArchive;

@QuarkusTest
class ProjectSettingsTest {
    private static final String PROJECT = "access_settings";
    private static final String SETTINGS = "/projects/" + PROJECT + "/settings";

    @Inject
    Database database;

    @Inject
    Embargoes embargoes;

    @BeforeEach
    void publish() {
        Plots.publish(Plots.worded(PROJECT, "with settings"));
    }

    @Test
    void aManagerEditsTheDetailsAndTheTrailKeepsWhatTheyWere() {
        by("manager")
                .formParams("description", "</textarea><b>Wet\r\nsedge", "licence", "CC0", "citations", "")
                .post(SETTINGS);
        Document page = Pages.pageAs("manager", SETTINGS);
        assertThat(page.expectFirst("#description").wholeText()).isEqualTo("</textarea><b>Wet\nsedge");
        assertThat(one("SELECT licence || (citations IS NULL) FROM project WHERE project_code = ?"))
                .isEqualTo("CC0true");
        assertThat(trail()).contains("Licence changed from “licence with settings” to “CC0”.");
    }

    @Test
    void aDescriptionThatIsTooLongComesBackAsTyped() {
        Response answer = by("manager")
                .formParams("description", "x".repeat(501), "licence", "Kept")
                .post(SETTINGS);
        answer.then().statusCode(400);
        assertThat(Pages.parse(answer).select("#description-error").text())
                .contains("500 characters at most. It has 501");
        assertThat(Pages.parse(answer).select("#licence").val()).isEqualTo("Kept");
    }

    @Test
    void visibilityChangesAtOnce() {
        by("manager").formParam("visibility", "private").post(SETTINGS + "/visibility");
        assertThat(publicSites()).isEqualTo("0");
        by("manager")
                .formParams(
                        "visibility", "embargo", "until", today().plusDays(1).toString())
                .post(SETTINGS + "/visibility");
        assertThat(publicSites()).isEqualTo("0");
        by("manager")
                .formParams("visibility", "public", "until", today().plusDays(1).toString())
                .post(SETTINGS + "/visibility");
        assertThat(publicSites()).isEqualTo("2");
        assertThat(trail())
                .contains(
                        "Changed from public to private.",
                        "Changed from private until " + today().plusDays(1) + " to public.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "2020-01-01", "2999-02-30", "soon", "+999999-01-01"})
    void anEmbargoNeedsADayInTheFuture(String until) {
        Response answer = by("manager")
                .formParams("visibility", "embargo", "until", until)
                .post(SETTINGS + "/visibility");
        assertThat(Pages.parse(answer).select("#until-error").text()).contains("in the future");
        assertThat(publicSites()).isEqualTo("2");
    }

    @Test
    void anEmbargoOpensOnItsDayAndIsRecordedOnceHoweverManyCopiesRun() {
        TestArchive.asOperator(() -> database.call(handle -> handle.execute(
                "UPDATE project SET private = true, private_until = ? WHERE project_code = ?", today(), PROJECT)));
        assertThat(publicSites()).isEqualTo("2");

        Stream.generate(() -> CompletableFuture.runAsync(embargoes::lift, work -> new Thread(work).start()))
                .limit(4)
                .toList()
                .forEach(CompletableFuture::join);
        assertThat(one("SELECT private::text FROM project WHERE project_code = ?"))
                .isEqualTo("false");
        assertThat(trail()).containsOnlyOnce("Its embargo ended on " + today());
    }

    @Test
    void allSitesAreGeneralisedInOneStep() {
        String generalised = "SELECT count(generalised_km) FROM site WHERE establishing_project_code = ?";
        by("manager").formParam("km", "100").post(SETTINGS + "/sites");
        assertThat(one(generalised)).isEqualTo("2");
        by("manager").formParam("km", "exact").post(SETTINGS + "/sites");
        assertThat(one(generalised)).isEqualTo("0");
    }

    private String trail() {
        return Pages.pageAs("manager", "/organizations/example-institute/audit?q=" + PROJECT)
                .select("tbody")
                .text();
    }

    private String publicSites() {
        return one("SELECT count(*) FROM site WHERE establishing_project_code = ?");
    }

    private String one(String sql) {
        return database.call(
                handle -> handle.select(sql, PROJECT).mapTo(String.class).one());
    }

    private static LocalDate today() {
        return LocalDate.now(ZoneOffset.UTC);
    }
}
