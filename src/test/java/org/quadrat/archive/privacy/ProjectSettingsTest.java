package org.quadrat.archive.privacy;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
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
import org.quadrat.testing.Client;
import org.quadrat.testing.TestArchive;
import org.quadrat.text.Urls;

@QuarkusTest
class ProjectSettingsTest {
    private static final String PROJECT = "access_settings";
    private static final String SETTINGS = "/projects/" + PROJECT + "/settings";

    @Inject
    Database database;

    @Inject
    Embargoes embargoes;

    private Client manager;

    @BeforeEach
    void publish() {
        Plots.publish(Plots.worded(PROJECT, "with settings"));
        manager = Client.of("manager");
    }

    @Test
    void aManagerEditsTheDetailsAndTheTrailKeepsWhatTheyWere() {
        manager.post(SETTINGS, "description=" + Urls.encode("</textarea><b>Wet\r\nsedge") + "&licence=CC0&citations=");
        Document page = manager.get(SETTINGS).page();
        assertThat(page.expectFirst("#description").wholeText()).isEqualTo("</textarea><b>Wet\nsedge");
        assertThat(one("SELECT licence || (citations IS NULL) FROM project WHERE project_code = ?"))
                .isEqualTo("CC0true");
        assertThat(trail()).contains("Licence changed from “licence with settings” to “CC0”.");
    }

    @Test
    void aDescriptionThatIsTooLongComesBackAsTyped() {
        Client.Answer answer = manager.post(SETTINGS, "description=" + "x".repeat(501) + "&licence=Kept");
        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.page().select("#description-error").text()).contains("500 characters at most. It has 501");
        assertThat(answer.page().select("#licence").val()).isEqualTo("Kept");
    }

    @Test
    void visibilityChangesAtOnce() {
        manager.post(SETTINGS + "/visibility", "visibility=private");
        assertThat(publicSites()).isEqualTo("0");
        manager.post(SETTINGS + "/visibility", "visibility=embargo&until=" + today().plusDays(1));
        assertThat(publicSites()).isEqualTo("0");
        manager.post(SETTINGS + "/visibility", "visibility=public&until=" + today().plusDays(1));
        assertThat(publicSites()).isEqualTo("2");
        assertThat(trail())
                .contains(
                        "Changed from public to private.",
                        "Changed from private until " + today().plusDays(1) + " to public.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "2020-01-01", "2999-02-30", "soon", "%2B999999-01-01"})
    void anEmbargoNeedsADayInTheFuture(String until) {
        Client.Answer answer = manager.post(SETTINGS + "/visibility", "visibility=embargo&until=" + until);
        assertThat(answer.page().select("#until-error").text()).contains("in the future");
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
        manager.post(SETTINGS + "/sites", "km=100");
        assertThat(one(generalised)).isEqualTo("2");
        manager.post(SETTINGS + "/sites", "km=exact");
        assertThat(one(generalised)).isEqualTo("0");
    }

    private String trail() {
        return manager.get("/organizations/example-institute/audit?q=" + PROJECT)
                .page()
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
