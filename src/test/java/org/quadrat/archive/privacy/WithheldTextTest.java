package org.quadrat.archive.privacy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadrat.testing.Scripted.PUBLIC;
import static org.quadrat.testing.Scripted.by;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.quadrat.adjudication.published.Readjudication;
import org.quadrat.submission.publish.ProjectRecall;
import org.quadrat.testing.Download;
import org.quadrat.testing.LocalServices;
import org.quadrat.testing.OwnerSql;
import org.quadrat.testing.Pages;
import org.quadrat.testing.TestArchive;

/** The life of an invented project that has directions in an original name, a reviewer's note and its description. */
@QuarkusTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class WithheldTextTest {

    private static final String FILES = "src/test/resources/cases/directions-in-text";
    private static final String NAME = "orchid, 200 m N of mile 43";
    private static final String DESCRIPTION = "Orchid survey. Plot FT1 lies 200 m N of mile 42.";
    private static final String NOTE = "Seen again by the culvert at mile 44.";
    private static final String HISTORY = "/visits/FT1_20190714/names";
    private static final String SETTINGS = "/projects/case20/settings";

    @Inject
    Readjudication readjudication;

    @Inject
    ProjectRecall recall;

    private String importOutput;

    @BeforeAll
    void publish() {
        RareOrchid.listAndMark();
        importOutput = TestArchive.command("import", FILES).orThrow().out();
        change("Cypripedium", "Cypripedium guttatum");
    }

    @AfterAll
    void remove() {
        RareOrchid.remove("case20");
    }

    @Test
    @Order(1)
    void notesOnAGeneralisedSiteAreForInsiders() {
        assertThat(Pages.page(HISTORY).text())
                .contains("are for the project’s members")
                .doesNotContain(NOTE);
        assertThat(Pages.pageAs("outsider", HISTORY).text()).doesNotContain(NOTE);
        assertThat(Pages.pageAs("contributor", HISTORY).text()).contains(NOTE);
    }

    @Test
    @Order(2)
    void whoeverImportsMarksOrGeneralisesIsShownTheTextThatStaysPublic() {
        assertThat(importOutput).contains(NAME, DESCRIPTION);
        String afterMarking = by("reviewer")
                .formParams("name", RareOrchid.NAME, "km", "10")
                .post("/sensitive-taxa")
                .header("Location");
        for (Document page : List.of(
                Pages.pageAs("reviewer", afterMarking),
                Pages.pageAs("manager", "/sites/FT1/privacy"),
                Pages.pageAs("manager", SETTINGS))) {
            assertThat(page.select(".free-text tbody th").stream().map(cell -> cell.ownText()))
                    .containsExactlyInAnyOrder(NAME, DESCRIPTION, "Invented case20", "CC BY 4.0");
        }
    }

    @Test
    @Order(3)
    void withheldTextReachesNoOutsiderAndEveryInsider() throws SQLException {
        tick("withhold");

        for (String address : List.of(
                "/visits/FT1_20190714",
                HISTORY,
                "/projects/case20",
                "/projects?sort=published",
                "/taxa/" + OwnerSql.value("SELECT taxon_code FROM taxon_all WHERE taxon_name = 'Cypripedium guttatum'"),
                "/api/v1/projects/case20",
                "/api/v1/visits/FT1_20190714",
                "/tables/vegetation_cover.csv?project=case20",
                "/tables/project.csv?project=case20")) {
            assertThat(Download.of(address).text()).as(address).doesNotContain("of mile", "Invented case20");
            assertThat(Download.as("contributor", address).text())
                    .as(address)
                    .contains("of mile")
                    .doesNotContain("[withheld");
        }
        for (String export : List.of("akveg.zip", "dwca.zip", "vegbank.zip")) {
            assertThat(unzipped(PUBLIC, export)).contains("[withheld").doesNotContain("of mile", "Invented case20");
        }
        assertThat(unzipped("contributor", "akveg.zip"))
                .contains(NAME, DESCRIPTION)
                .doesNotContain("[withheld");
        assertThat(Download.of("/search?q=orchid%20survey%20mile").text()).doesNotContain("case20");
        assertThat(Download.as("contributor", "/search?q=orchid%20survey%20mile")
                        .text())
                .contains("case20");
        assertThat(matchFor(PUBLIC)).doesNotContain("case20");
        assertThat(matchFor("contributor")).contains("case20");
        assertThat(seenWithSql()).contains("[withheld").doesNotContain("of mile");
    }

    @Test
    @Order(4)
    void itStaysWithheldThroughEditsRevisionsAndDecisions() throws SQLException {
        change("Cypripedium guttatum", "Cypripedium");
        by("manager")
                .formParams("description", "Now 300 m N of mile 45.", "licence", "CC0 1.0")
                .post(SETTINGS)
                .then()
                .statusCode(303);
        assertThat(Pages.pageAs("manager", SETTINGS).select("#description").text())
                .isEqualTo("Now 300 m N of mile 45.");
        assertThat(seenWithSql()).doesNotContain("of mile");

        TestArchive.command("import", "--replace", FILES).orThrow();
        assertThat(seenWithSql()).doesNotContain("of mile");
        assertThat(OwnerSql.value("""
                        SELECT string_agg(cells::text, '') FROM quadrat.revision_row JOIN quadrat.revision USING (revision_id)
                        JOIN project USING (project_id) WHERE project_code = 'case20'"""))
                .contains(NAME, "Now 300 m N of mile 45.")
                .doesNotContain("[withheld");

        TestArchive.as("admin", () -> {
            recall.restore("case20", 1);
            return null;
        });
        assertThat(seenWithSql()).doesNotContain("of mile");
    }

    @Test
    @Order(5)
    void onlyItsManagersAndReviewersMayChangeThat() {
        by("contributor")
                .formParam("release", "case20/project_description/")
                .post(SETTINGS + "/text")
                .then()
                .statusCode(403);
        by("manager")
                .formParam("withhold", "case20/private/")
                .post(SETTINGS + "/text")
                .then()
                .statusCode(400);
    }

    @Test
    @Order(6)
    void releasingPutsTheTrueTextBack() throws SQLException {
        tick("release");

        assertThat(seenWithSql())
                .contains(NAME, "Now 300 m N of mile 45.", "Invented case20")
                .doesNotContain("[withheld");
    }

    private static void tick(String box) {
        by("manager")
                .formParam(
                        box,
                        Pages.pageAs("manager", SETTINGS)
                                .select("[name=" + box + "]")
                                .eachAttr("value"))
                .post(SETTINGS + "/text")
                .then()
                .statusCode(303);
    }

    private void change(String from, String to) {
        assertThat(TestArchive.as(
                        "reviewer",
                        () -> readjudication.change(
                                new Readjudication.Request("case20", NAME, from, to, Set.of(), NOTE))))
                .isOne();
    }

    private static String unzipped(String account, String export) {
        return Download.as(account, "/export/" + export + "?project=case20").files().values().stream()
                .map(Download::text)
                .collect(Collectors.joining());
    }

    private static String matchFor(String account) {
        return by(account)
                .contentType("application/json")
                .body("{\"names\": [\"" + NAME + "\"]}")
                .post("/api/v1/names/match")
                .then()
                .statusCode(200)
                .extract()
                .asString();
    }

    /** The project's rows as the public role reads them, from the tables and from the views. */
    private static String seenWithSql() throws SQLException {
        try (Connection connection = LocalServices.database().asPublic();
                Handle stranger = Jdbi.open(connection)) {
            return stranger.select("""
                    SELECT it::text FROM project AS it WHERE project_code = 'case20'
                    UNION ALL SELECT it::text FROM query.project AS it WHERE project_code = 'case20'
                    UNION ALL SELECT it::text FROM vegetation_cover AS it WHERE site_visit_code = 'FT1_20190714'
                    UNION ALL SELECT it::text FROM query.vegetation_cover AS it WHERE site_visit_code = 'FT1_20190714'
                    UNION ALL SELECT it::text FROM query.occurrence AS it WHERE site_visit_code = 'FT1_20190714'
                    """).mapTo(String.class).collect(Collectors.joining());
        }
    }
}
