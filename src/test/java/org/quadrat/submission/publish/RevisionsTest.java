package org.quadrat.submission.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadrat.testing.OwnerSql.rows;
import static org.quadrat.testing.OwnerSql.value;
import static org.quadrat.testing.Scripted.anonymous;
import static org.quadrat.testing.Scripted.by;
import static org.quadrat.testing.Scripted.publish;
import static org.quadrat.testing.Scripted.send;
import static org.quadrat.testing.Scripted.upload;

import io.quarkus.test.junit.QuarkusTest;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.catalog.Table;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.TestArchive;

@QuarkusTest
class RevisionsTest {
    @BeforeEach
    void load() {
        TestArchive.withChecklist();
    }

    static List<String> coverOf(String project) {
        return rows("""
                SELECT name_original, cover_percent FROM vegetation_cover JOIN site_visit USING (site_visit_code)
                WHERE project_code = ? ORDER BY site_visit_code, vegetation_cover_id
                """, project);
    }

    /** Changes Salix, removes Picea and adds Betula in the first visit, and says nothing of the second. */
    static InventedPlots correction(String project) {
        return new InventedPlots(project)
                .only(Table.VEGETATION_COVER)
                .drop(Table.VEGETATION_COVER, 2)
                .set(Table.VEGETATION_COVER, 0, "cover_percent", "45")
                .set(Table.VEGETATION_COVER, 1, "name_original", "Betula nana");
    }

    @Test
    void theReviewerSeesWhatAnAmendmentChangesBeforeItDoes() {
        publish(new InventedPlots("rev_amend"), "");
        String id = upload("contributor", correction("rev_amend"), "?revises=rev_amend");
        send("contributor", id);

        Document page = Jsoup.parse(by("reviewer")
                .get("/review/" + id)
                .then()
                .statusCode(200)
                .extract()
                .asString());

        assertThat(page.select("summary").eachText()).contains("Vegetation cover: 1 added, 1 changed, 1 removed");
        assertThat(page.select("del, ins").eachText()).containsExactly("40", "45");
        assertThat(coverOf("rev_amend")).containsExactly("Salix pulchra|40", "Picea mariana|0", "Empetrum nigrum|12.5");

        by("reviewer").post("/api/v1/submissions/" + id + "/publish").then().statusCode(200);
        assertThat(coverOf("rev_amend")).containsExactly("Salix pulchra|45", "Betula nana|0", "Empetrum nigrum|12.5");
        assertThat(value("SELECT count(*) FROM soil_horizons WHERE site_visit_code = 'rev_amend-A_20190714'"))
                .isEqualTo("2");
    }

    @Test
    void theReviewerIsWarnedWhenARevisionOpensAPrivateProject() {
        publish(new InventedPlots("rev_opens").set(Table.PROJECT, 0, "private", "TRUE"), "");
        String id = upload("contributor", new InventedPlots("rev_opens").only(Table.PROJECT), "?revises=rev_opens");
        send("contributor", id);

        assertThat(by("reviewer").get("/review/" + id).asString()).contains("changes who may see the project");
    }

    @Test
    void anotherOrganizationCannotRevise() {
        publish(new InventedPlots("rev_theirs"), "");

        by("outsider")
                .body(correction("rev_theirs").zip())
                .post("/api/v1/submissions?revises=rev_theirs")
                .then()
                .statusCode(403);
        String id = upload("outsider", correction("rev_theirs"), "");
        by("outsider").post("/api/v1/submissions/" + id + "/submit").then().statusCode(409);
    }

    @Test
    void aCopyOfTheProjectPublishesUnchangedAndReopensNoName(@TempDir Path folder) {
        InventedPlots plots = new InventedPlots("rev_copy")
                .set(Table.VEGETATION_COVER, 0, "name_original", "willow 1")
                .set(Table.VEGETATION_COVER, 0, "name_adjudicated", "Salix pulchra");
        TestArchive.command("import", plots.writeTo(folder).toString()).orThrow();
        String address = by("contributor")
                .formParams("title", "Copy", "revises", "rev_copy", "how", "copy")
                .post("/submissions")
                .header("Location");
        String id = address.substring(address.lastIndexOf('/') + 1);

        send("contributor", id);
        by("reviewer").post("/api/v1/submissions/" + id + "/publish").then().statusCode(200);

        assertThat(
                        value(
                                "SELECT added, changed, removed FROM quadrat.revision JOIN project USING (project_id) WHERE project_code = 'rev_copy' AND number = 2"))
                .isEqualTo("0|0|0");
    }

    @Test
    void anAdminRestoresAnEarlierRevisionWithoutReopeningAPrivateProject() {
        publish(new InventedPlots("rev_restore"), "");
        List<String> first = coverOf("rev_restore");
        publish(
                new InventedPlots("rev_restore")
                        .set(Table.PROJECT, 0, "private", "TRUE")
                        .only(Table.PROJECT, Table.SITE, Table.SITE_VISIT),
                "?revises=rev_restore&mode=replace");
        assertThat(coverOf("rev_restore")).isEmpty();

        by("reviewer")
                .formParam("revision", 1)
                .post("/admin/projects/rev_restore/restore")
                .then()
                .statusCode(403);
        by("admin")
                .formParam("revision", 1)
                .post("/admin/projects/rev_restore/restore")
                .then()
                .statusCode(303);

        assertThat(coverOf("rev_restore")).isEqualTo(first);
        assertThat(value("SELECT private FROM project WHERE project_code = 'rev_restore'"))
                .isEqualTo("t");
        assertThat(Jsoup.parse(by("admin").get("/admin/projects/rev_restore").asString())
                        .select("tbody tr")
                        .eachText())
                .hasSize(3)
                .first()
                .asString()
                .contains("Restored revision 1");
    }

    @Test
    void aWithdrawnProjectLeavesThePublicsSightAndCanReturn() {
        publish(new InventedPlots("rev_withdrawn"), "");
        Supplier<Long> publicLines = () -> anonymous()
                .get("/tables/site_visit.csv?project=rev_withdrawn")
                .asString()
                .lines()
                .count();

        by("admin")
                .formParams("withdrawn", true, "reason", "Under inquiry.")
                .post("/admin/projects/rev_withdrawn/withdrawal")
                .then()
                .statusCode(303);
        assertThat(publicLines.get()).isEqualTo(1);

        by("admin")
                .formParam("withdrawn", false)
                .post("/admin/projects/rev_withdrawn/withdrawal")
                .then()
                .statusCode(303);
        assertThat(publicLines.get()).isEqualTo(3);
    }
}
