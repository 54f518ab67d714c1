package org.quadrat.submission.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quadrat.catalog.Table.VEGETATION_COVER;
import static org.quadrat.testing.Scripted.by;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.quadrat.adjudication.draft.NameDecisions;
import org.quadrat.archive.privacy.RareOrchid;
import org.quadrat.catalog.Table;
import org.quadrat.database.Database;
import org.quadrat.testing.Download;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.OwnerSql;
import org.quadrat.testing.Pages;
import org.quadrat.testing.Scripted;
import org.quadrat.testing.TestArchive;

@QuarkusTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DryRunTest {

    private static final String WRITTEN = "orchid by the bridge / mile 9";

    @Inject
    Database database;

    @Inject
    NameDecisions decisions;

    @BeforeAll
    void mark() {
        RareOrchid.listAndMark();
    }

    @AfterAll
    void remove() {
        RareOrchid.remove("dry_run");
    }

    @Test
    void aReviewIsRehearsedOnceForEachStateAndOffersTheFreeTextOfSitesThatItWouldGeneralise() {
        InventedPlots plots = new InventedPlots("dry_run")
                .set(VEGETATION_COVER, 0, "name_original", WRITTEN)
                .set(VEGETATION_COVER, 1, "name_original", "small spruce")
                .set(VEGETATION_COVER, 2, "name_original", "small spruce");
        String id = Scripted.upload("contributor", plots, "");
        Scripted.send("contributor", id);
        String review = "/review/" + id;

        decide(id, "small spruce", "Picea mariana", "Both stand by the gravel pit.");
        decide(id, WRITTEN, "Cypripedium", "");
        assertThat(Pages.pageAs("reviewer", review).select(".free-text")).isEmpty();
        String afterOne = lastRowId();
        Pages.pageAs("reviewer", review);
        assertThat(lastRowId()).isEqualTo(afterOne);

        decide(id, WRITTEN, RareOrchid.NAME, "");
        Document page = Pages.pageAs("reviewer", review);
        assertThat(lastRowId()).isNotEqualTo(afterOne);

        String box = page.expectFirst(".free-text tr:contains(mile 9) input").val();
        assertThat(by("reviewer")
                        .post("/api/v1/submissions/" + id + "/dry-run")
                        .jsonPath()
                        .getList("free_text.key"))
                .contains(box);
        by("reviewer")
                .formParams("verdict", "publish", "withhold", box)
                .post(review)
                .then()
                .statusCode(303);
        String cover = "/tables/vegetation_cover.csv?project=dry_run";
        assertThat(RareOrchid.levelOf("dry_run-A")).isEqualTo(10);
        assertThat(Download.of(cover).text()).contains("[withheld").doesNotContain("mile 9");
        assertThat(Download.as("contributor", cover).column("name_original")).contains(WRITTEN);

        String ofExactSite = "/visits/dry_run-B_20190715/names";
        assertThat(RareOrchid.levelOf("dry_run-B")).isZero();
        assertThat(Download.of(ofExactSite).text()).doesNotContain("gravel pit");
        assertThat(Download.as("contributor", ofExactSite).text()).contains("gravel pit");
    }

    @Test
    void aRehearsalMeetsWhatOnlyTheCommitWouldCheck() {
        assertThatThrownBy(() -> TestArchive.asOperator(() -> database.rehearse(() -> database.call(handle ->
                        handle.execute("INSERT INTO taxon_all VALUES ('orphan', 'Orphana', NULL, 1, 'orphan')")))))
                .hasMessageContaining("name_has_accepted_taxon");
    }

    @Test
    void rowsAreNumberedWith64Bits() {
        for (Table table : Table.observations()) {
            assertThat(OwnerSql.value(
                            "SELECT seqmax FROM pg_sequence WHERE seqrelid = pg_get_serial_sequence(?, ?)::regclass",
                            table.tableName(),
                            table.primaryKey()))
                    .isEqualTo(String.valueOf(Long.MAX_VALUE));
        }
    }

    private void decide(String submission, String written, String taxon, String note) {
        TestArchive.as(
                "reviewer", () -> decisions.adjudicate(UUID.fromString(submission), written, taxon, List.of(), note));
    }

    /** A rehearsal is rolled back, and the numbers that it drew are not. */
    private static String lastRowId() {
        return OwnerSql.value("SELECT last_value FROM vegetation_cover_vegetation_cover_id_seq");
    }
}
