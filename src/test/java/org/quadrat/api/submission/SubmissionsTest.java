package org.quadrat.api.submission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.quadrat.testing.OwnerSql.rows;
import static org.quadrat.testing.OwnerSql.value;
import static org.quadrat.testing.Scripted.by;
import static org.quadrat.testing.Scripted.publish;
import static org.quadrat.testing.Scripted.send;
import static org.quadrat.testing.Scripted.upload;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.Viewer;
import org.quadrat.catalog.Table;
import org.quadrat.refusal.NotAllowed;
import org.quadrat.submission.review.Reviewing;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.Tags;
import org.quadrat.testing.TestArchive;

@QuarkusTest
@Tag(Tags.QUICK)
class SubmissionsTest {
    private static final String API = "/api/v1/submissions/";

    @Inject
    Reviewing reviewing;

    @Inject
    CurrentViewer current;

    @BeforeEach
    void load() {
        TestArchive.withChecklist();
    }

    @Test
    void dataArePublicOnlyOnceAReviewerHasSettledTheNamesAndPublished() {
        InventedPlots plots = new InventedPlots("api_loop")
                .set(Table.VEGETATION_COVER, 0, "name_original", "Salix pulcra")
                .set(Table.PROJECT, 0, "originator", "Sample Survey");
        String id = upload("contributor", plots, "");
        by("reviewer").post(API + id + "/publish").then().statusCode(404);
        send("contributor", id);

        by("contributor").post(API + id + "/publish").then().statusCode(403);
        by("reviewer").post(API + id + "/publish").then().statusCode(409).body("open_names", contains("Salix pulcra"));
        assertThat(rows("SELECT FROM project WHERE project_code = 'api_loop'")).isEmpty();

        by("reviewer")
                .queryParams("name_original", "Salix pulcra", "name_adjudicated", "Salix pulchra")
                .post(API + id + "/adjudicate")
                .then()
                .statusCode(200);
        by("reviewer").post(API + id + "/publish").then().statusCode(200).body("state", equalTo("published"));
        assertThat(value(
                        "SELECT name_accepted FROM query.vegetation_cover WHERE site_visit_code = ? AND name_original = 'Salix pulcra'",
                        plots.visit()))
                .isEqualTo("Salix pulchra");
        assertThat(
                        value(
                                "SELECT organization FROM project JOIN organization ON organization_id = owner_id WHERE project_code = 'api_loop'"))
                .isEqualTo("Example Institute");
    }

    @Test
    void aContributorsAdjudicatedNameIsOnlyAProposal() {
        String id = upload(
                "contributor",
                new InventedPlots("api_proposal").set(Table.VEGETATION_COVER, 1, "name_adjudicated", "Picea glauca"),
                "");

        by("contributor").get(API + id).then().body("open_names", contains("Picea mariana"));
    }

    @Test
    void errorsBlockSending() {
        String id = upload("contributor", new InventedPlots("api_errors").set(Table.SOIL_METRICS, 0, "ph", "15"), "");

        by("contributor")
                .post(API + id + "/submit")
                .then()
                .statusCode(409)
                .contentType("application/problem+json")
                .body(
                        "findings.code",
                        contains("out_of_range"),
                        "findings[0].table",
                        equalTo("soil_metrics"),
                        "findings[0].row",
                        equalTo(2));
        by("contributor").get(API + id).then().body("state", equalTo("draft"));
    }

    @Test
    void publishingFromTwoWindowsPublishesOnce() {
        String id = upload("contributor", new InventedPlots("api_twice"), "");
        send("contributor", id);

        assertThat(together(API + id + "/publish", API + id + "/publish")).containsExactlyInAnyOrder(200, 409);
        assertThat(
                        value(
                                "SELECT count(*) FROM quadrat.revision JOIN project USING (project_id) WHERE project_code = 'api_twice'"))
                .isEqualTo("1");
    }

    @Test
    void ofTwoSubmissionsWithTheSameCodesOneWinsAndTheOtherIsToldWhy() {
        List<String> ids = Stream.of("contributor", "outsider")
                .map(account -> {
                    String id = upload(account, new InventedPlots("api_clash"), "");
                    send(account, id);
                    return id;
                })
                .toList();

        List<Integer> statuses = together(API + ids.get(0) + "/publish", API + ids.get(1) + "/publish");

        assertThat(statuses).containsExactlyInAnyOrder(200, 409);
        by("reviewer").get(API + ids.get(statuses.indexOf(409))).then().body("findings[0].code", equalTo("code_taken"));
    }

    @Test
    void aReviewerCannotPublishTheirOwnWork() {
        String id = upload("contributor", new InventedPlots("api_own"), "");
        send("contributor", id);
        Viewer sameAccountAsReviewer = new Viewer("demo-contributor", "Demo Contributor", true, false, Map.of());

        assertThatThrownBy(
                        () -> current.callAs(sameAccountAsReviewer, () -> reviewing.publish(UUID.fromString(id), "")))
                .isInstanceOf(NotAllowed.class)
                .hasMessageContaining("another reviewer");
    }

    @Test
    void aHiddenCodeIsOnlySaidToBeTakenAndAHiddenSiteCannotBeRevisited() {
        publish(new InventedPlots("api_hidden").set(Table.PROJECT, 0, "private", "TRUE"), "");
        InventedPlots plots = new InventedPlots("api_prying")
                .only(Table.PROJECT, Table.SITE, Table.SITE_VISIT)
                .set(Table.SITE, 0, "site_code", "api_hidden-A")
                .drop(Table.SITE_VISIT, 0)
                .set(Table.SITE_VISIT, 0, "site_code", "api_hidden-B");

        List<String> errors = by("outsider")
                .get(API + upload("outsider", plots, ""))
                .path("findings.findAll { it.severity == 'error' }.code");

        assertThat(errors).containsExactlyInAnyOrder("code_taken", "unknown_parent");
    }

    @Test
    void aReturnedSubmissionShowsItsCommentAndCanBeSentAgain() {
        String id = upload("contributor", new InventedPlots("api_returned"), "");
        send("contributor", id);
        by("contributor")
                .formParam("sure", true)
                .post("/submissions/" + id + "/discard")
                .then()
                .statusCode(409);

        by("reviewer")
                .formParams("verdict", "return", "comment", "Check <b>plot B</b>.")
                .post("/review/" + id)
                .then()
                .statusCode(303);

        by("manager").get("/submissions").then().body(containsString("Check &lt;b&gt;plot B&lt;/b&gt;."));
        send("manager", id);
        by("reviewer")
                .formParams("verdict", "reject", "comment", "Out of scope.")
                .post("/review/" + id)
                .then()
                .statusCode(303);
        by("reviewer").post(API + id + "/publish").then().statusCode(409);
    }

    private static List<Integer> together(String... publishes) {
        ExecutorService windows = Executors.newFixedThreadPool(publishes.length);
        try {
            return Stream.of(publishes)
                    .map(path -> CompletableFuture.supplyAsync(
                            () -> by("reviewer").post(path).statusCode(), windows))
                    .toList()
                    .stream()
                    .map(CompletableFuture::join)
                    .toList();
        } finally {
            windows.shutdown();
        }
    }
}
