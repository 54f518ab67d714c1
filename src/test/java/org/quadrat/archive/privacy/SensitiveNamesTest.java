package org.quadrat.archive.privacy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadrat.archive.privacy.RareOrchid.levelOf;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.adjudication.published.Readjudication;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.OwnerSql;
import org.quadrat.testing.Pages;
import org.quadrat.testing.Scripted;
import org.quadrat.testing.TestArchive;

/** Whatever names a sensitive taxon at a site generalises it. The site is invented, and has one record. */
@QuarkusTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SensitiveNamesTest {

    private static final String SITE = "CFX1";
    private static final String VISIT = "CFX1_20190714";

    @Inject
    Readjudication readjudication;

    private String positionAsImported;
    private int levelAsImported;

    @BeforeAll
    void publish() {
        RareOrchid.listAndMark();
        RareOrchid.mark("Solella unica");
        TestArchive.command("import", "src/test/resources/cases/sensitive-original-name")
                .orThrow();
        positionAsImported = OwnerSql.value("SELECT site::text FROM site WHERE site_code = ?", SITE);
        levelAsImported = levelOf(SITE);
    }

    @BeforeEach
    void forgetDecisions() {
        OwnerSql.rows("DELETE FROM quadrat.name_change WHERE site_visit_code = ? RETURNING 1", VISIT);
    }

    @AfterAll
    void remove() {
        RareOrchid.remove("case21");
    }

    @Test
    void aDoubtfulNameAdjudicatedToTheGenusIsPublishedGeneralised() {
        assertThat(levelAsImported).isEqualTo(10);
        assertThat(positionAsImported).doesNotContain("60.3234", "150.6543");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CYPRIPEDIUM PASSERINUM Richardson  | Cypripedium          | 10
            Cypripedium guttatum or passerinum | Cypripedium guttatum | 10
            C. passerinum?                     | Salix pulchra        | 10
            Cypripédium_passerinum             | Salix pulchra        | 10
            Cypripedum paserinum               | Salix pulchra        | 10
            Cypripedium serinum                | Cypripedium          | 10
            Cypr. pass.                        | Salix pulchra        | 10
            orchid (passerinum)                | Salix pulchra        | 10
            cyppas                             | Salix pulchra        | 10
            CYPA5                              | Cypripedium          | 10
            cyppsa                             | Cypripedium          | 10
            Fissipes sodalis                   | Cypripedium          | 10
            fissipes aff. sodale               | Salix pulchra        | 10
            FISSOD?                            | Salix pulchra        | 10
            Solella                            | Solella              | 10
            Solela sp.                         | Salix pulchra        | 10
            Cypripedium sp.                    | Cypripedium          | 0
            Cypripedium cf. guttatum           | Cypripedium          | 0
            Cypripedium parviflorum            | Cypripedium          | 0
            Salix sodale                       | Salix pulchra        | 0
            orchid                             | Cypripedium          | 0
            """)
    void anOriginalNameCountsIfItMayMeanTheTaxon(String written, String adjudicated, int km) {
        record(written, adjudicated, 5);

        assertThat(levelOf(SITE)).isEqualTo(km);
    }

    @Test
    void anAbsenceCountsUnderNoName() {
        record("Cypripedium cf. passerinum", "Cypripedium", -999);
        change("Cypripedium cf. passerinum", "Cypripedium", RareOrchid.NAME, "The crew looked for C. passerinum.");

        assertThat(levelOf(SITE)).isZero();
    }

    @Test
    void anEarlierAdjudicationKeepsTheSiteHidden() {
        record("orchid", RareOrchid.NAME, 5);
        change("orchid", RareOrchid.NAME, "Cypripedium", "Not in flower.");

        assertThat(levelOf(SITE)).isEqualTo(10);
        assertThat(Pages.pageAs("manager", "/sites/CFX1/privacy").text())
                .contains("Cypripedium passerinum, 10 km Named in the history of a name.");
    }

    @ParameterizedTest
    @CsvSource({"Probably C. passerinum, 10", "The leaves pass for it, 0"})
    void aReviewersReasonCountsIfItNamesTheTaxon(String reason, int km) {
        record("orchid", "Cypripedium guttatum", 5);
        change("orchid", "Cypripedium guttatum", "Cypripedium", reason);

        assertThat(levelOf(SITE)).isEqualTo(km);
    }

    @Test
    void aLaterMarkFindsAnOriginalNameAndItsRemovalFreesTheSite() {
        record("Cypripedium cf. passerinum", "Cypripedium", 5);
        OwnerSql.rows("DELETE FROM quadrat.sensitive_taxon WHERE taxon_code = 'cyppas' RETURNING 1");
        assertThat(levelOf(SITE)).isZero();

        RareOrchid.mark(RareOrchid.NAME);

        assertThat(levelOf(SITE)).isEqualTo(10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Sparrow’s egg lady's-slipper? | 10
            sparrowsegg orchids           | 10
            БАШМАЧОК, 3 шт.               | 10
            spot orchid                   | 10
            spotted orchid                | 0
            """)
    void aNameThatAReviewerGaveTheMarkCounts(String written, int km) {
        record(written, "Cypripedium", 5);
        assertThat(levelOf(SITE)).isZero();
        try {
            mark("other_names", "sparrow's-egg\r\n\r\nбашмачок\r\nspot");
            mark("reason", "Marked again from the blank form.");

            assertThat(levelOf(SITE)).isEqualTo(km);
        } finally {
            mark("changing", "true");
        }
        assertThat(levelOf(SITE)).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C. passerinum grows at cfx1, past the gate. | 10 | true
            C. passerinum grows at CFX12.               | 0  | true
            C. guttatum grows at CFX1.                  | 0  | false
            """)
    void aProjectsTextThatNamesTheTaxonIsListedAndHidesTheSitesThatItNames(String text, int km, boolean listed) {
        record("Salix pulchra", "Salix pulchra", 5);
        try {
            describe(text);

            assertThat(levelOf(SITE)).isEqualTo(km);
            for (String page : List.of("/sensitive-taxa?text=cyppas", "/projects/case21/settings")) {
                assertThat(Pages.pageAs("admin", page)
                                .select(".free-text")
                                .text()
                                .contains(text))
                        .as(page)
                        .isEqualTo(listed);
            }
        } finally {
            describe("Invented plots.");
        }
    }

    @Test
    void aSitesCodeCountsIfItSpellsTheTaxon() {
        Scripted.publish(new InventedPlots("CYPPAS"), "");
        try {
            assertThat(levelOf("CYPPAS-A")).isEqualTo(10);
        } finally {
            OwnerSql.rows("DELETE FROM site_visit WHERE project_code = 'CYPPAS' RETURNING 1");
            OwnerSql.rows("DELETE FROM project WHERE project_code = 'CYPPAS' RETURNING 1");
        }
    }

    @Test
    void whoeverGeneralisesASiteByChangingANameIsShownItsText() {
        record("orchid by the gate", "Cypripedium", 5);

        String next = Scripted.by("reviewer")
                .formParams(
                        "name",
                        "orchid by the gate",
                        "from",
                        "Cypripedium",
                        "to",
                        RareOrchid.NAME,
                        "scope",
                        "project",
                        "reason",
                        "In flower.")
                .post("/adjudication/projects/case21/change")
                .header("Location");

        assertThat(Pages.pageAs("reviewer", next).select(".free-text").text()).contains("orchid by the gate");
    }

    private static void mark(String field, String value) {
        Scripted.by("reviewer")
                .contentType("application/x-www-form-urlencoded; charset=UTF-8")
                .formParams("name", RareOrchid.NAME, "km", "10", field, value)
                .post("/sensitive-taxa")
                .then()
                .statusCode(303);
    }

    private static void describe(String text) {
        OwnerSql.value("UPDATE project SET project_description = ? WHERE project_code = 'case21' RETURNING 1", text);
    }

    private static void record(String written, String adjudicated, int cover) {
        OwnerSql.value("""
                UPDATE vegetation_cover SET name_original = ?, code_adjudicated = taxon_code, cover_percent = ?
                FROM taxon_all WHERE taxon_name = ? AND site_visit_code = ? RETURNING 1
                """, written, cover, adjudicated, VISIT);
    }

    private void change(String written, String from, String to, String reason) {
        TestArchive.as(
                "reviewer",
                () -> readjudication.change(new Readjudication.Request("case21", written, from, to, Set.of(), reason)));
    }
}
