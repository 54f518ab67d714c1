package org.quadrat.curation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.quadrat.curation.Requests.accepted;
import static org.quadrat.curation.Requests.removeName;
import static org.quadrat.curation.Requests.send;
import static org.quadrat.curation.Requests.text;
import static org.quadrat.testing.Scripted.anonymous;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.adjudication.published.NameHistory;
import org.quadrat.adjudication.published.NamesInUse;
import org.quadrat.testing.Scripted;

@QuarkusTest
class ReadjudicationTest {
    @TempDir
    Path folder;

    @Inject
    NameHistory history;

    @Inject
    NamesInUse names;

    @Test
    void aChangeToOneVisitIsKeptWithWhoAndWhyAndLeavesTheOriginalName() {
        var project =
                new SmallProject("cur_change", false).imported(folder, "1,willow A,Salix,5", "2,willow A,Salix,7");

        accepted(change(
                project,
                "Salix",
                "salpul",
                "scope",
                "visits",
                "visits",
                project.visit(1),
                "reason",
                "Voucher <b>seen</b>"));

        assertThat(carried(project.visit(1))).containsExactly("willow A: Salix pulchra");
        assertThat(carried(project.visit(2))).containsExactly("willow A: Salix");
        assertThat(text(anonymous().get("/visits/{code}/names", project.visit(1)), 200))
                .contains("Demo Reviewer willow A Salix Salix pulchra Voucher &lt;b&gt;seen&lt;/b&gt;");
        assertThat(history.of(project.visit(2)).changes()).isEmpty();
    }

    @Test
    void aChangeThatWouldRepeatAKeyIsRefusedWhole() {
        var project = new SmallProject("cur_clash", false)
                .imported(folder, "1,willow A,Salix,5", "2,willow A,Salix,7", "2,willow A,Salix pulchra,3");

        String page =
                text(change(project, "Salix", "Salix pulchra", "scope", "project", "reason", "All one willow"), 409);

        assertThat(page)
                .contains(
                        "In " + project.visit(2) + ", “willow A” already has a row as Salix pulchra", "All one willow");
        assertThat(carried(project.visit(1))).containsExactly("willow A: Salix");
    }

    @Test
    void aChangeNeedsAListedNameAReasonAndRecordsThatStillCarryTheOldOne() {
        var project = new SmallProject("cur_refusals", false).imported(folder, "1,willow A,Salix,5");

        assertThat(text(change(project, "Salix", "Salix zzz", "scope", "project", "reason", "r"), 400))
                .contains("no name “Salix zzz”");
        assertThat(text(change(project, "Salix", "salpul", "scope", "project", "reason", " "), 400))
                .contains("Say why");
        assertThat(text(change(project, "Salix", "salpul", "scope", "visits", "reason", "r"), 400))
                .contains("Tick at least one visit");
        assertThat(text(change(project, "Betula", "salpul", "scope", "project", "reason", "r"), 409))
                .contains("changed them since");
    }

    @Test
    void historyOutlivesARespeltNameAndRecordsWhatARevisionChanges() {
        var project = new SmallProject("cur_history", false)
                .imported(folder, "1,willow A,Salix,5", "1,Betula nana,Betula nana,1");
        accepted(send(
                "/checklist/names",
                "taxon_name",
                "Salix ficta",
                "taxon_status",
                "synonym",
                "taxon_accepted",
                "Salix pulchra"));
        accepted(change(project, "Salix", "Salix ficta", "scope", "project", "reason", "Voucher seen"));
        accepted(send("/checklist/names/salfic", "taxon_name", "Salix fictilis", "taxon_code", "salfic9"));

        project.replaced(folder, "1,willow A,Salix glauca,5", "1,Betula nana,Betula nana,2");

        assertThat(history.of(project.visit(1)).changes())
                .extracting(it -> it.fromName(), it -> it.toName(), it -> it.decidedBy())
                .containsExactly(
                        tuple("Salix fictilis", "Salix glauca", "Operator"),
                        tuple("Salix", "Salix ficta", "Demo Reviewer"));
        removeName("salfic9");
    }

    @Test
    void aPrivateVisitsHistoryIsHiddenWithIt() {
        var project = new SmallProject("cur_hidden", true).imported(folder, "1,willow A,Salix,5");
        accepted(change(project, "Salix", "salpul", "scope", "project", "reason", "Voucher seen"));

        assertThat(text(Scripted.by("contributor").get("/visits/{code}/names", project.visit(1)), 200))
                .contains("Voucher seen")
                .doesNotContain(" Change ");
        assertThat(Scripted.by("outsider")
                        .get("/visits/{code}/names", project.visit(1))
                        .statusCode())
                .isEqualTo(404);
    }

    private List<String> carried(String visit) {
        return names.ofVisit(visit).stream()
                .map(it -> it.nameOriginal() + ": " + it.taxon().name())
                .toList();
    }

    private static Response change(SmallProject project, String from, String to, String... more) {
        String[] fields = Stream.concat(Stream.of("name", "willow A", "from", from, "to", to), Stream.of(more))
                .toArray(String[]::new);
        return send("/adjudication/projects/" + project.code() + "/change", fields);
    }
}
