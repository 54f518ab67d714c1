package org.quadrat.exchange.snapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadrat.testing.Scripted.anonymous;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.net.URI;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.exchange.AwkwardProject;
import org.quadrat.testing.Browser;
import org.quadrat.testing.Download;
import org.quadrat.testing.Scripted;
import org.quadrat.testing.Tab;

@QuarkusTest
class SnapshotTest {
    @Test
    void aVisitorFreezesASelectionAndGetsAPageToCite() {
        AwkwardProject project = AwkwardProject.shared();
        try (Tab tab = Browser.desktop().open()) {
            tab.signIn("visitor").visit("/export?project=" + project.code());
            tab.page().getByLabel("Rank").selectOption("genus");
            tab.page().locator("a[href$='rank=genus']").first().waitFor();
            tab.page().getByText("Freeze this selection").click();
            tab.page().getByLabel("Title").fill("Willows & 50% {cover}");
            tab.page().getByLabel("Authors").fill("Observer, Zoë\nExample Institute");
            tab.page()
                    .getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName("Freeze this selection"))
                    .click();
            tab.page().getByText("Cite as").waitFor();
            tab.assertAccessible().screenshot("snapshot");

            String path = URI.create(tab.page().url()).getPath();
            assertThat(Jsoup.parse(Download.of(path).text()).text())
                    .contains(
                            "Observer, Zoë; Example Institute (",
                            "Plots of xch_shared, <b>& co",
                            "Second work.",
                            "CC BY 4.0",
                            "Edition");
            assertThat(Download.of(path + "/citation.bib").text())
                    .contains(
                            "author = {Observer, Zoë and {Example Institute}}",
                            "Willows \\& 50\\% \\textbraceleft{}cover\\textbraceright{}");
            assertThat(Download.of(path + "/citation.ris").text())
                    .startsWith("TY  - DATA\r\nAU  - Observer, Zoë\r\n")
                    .endsWith(path + "\r\nER  - \r\n");
        }
    }

    @Test
    void theBundleStaysTheSameAfterACorrection(@TempDir Path folder) {
        AwkwardProject project = AwkwardProject.published("xch_frozen");
        JsonPath snapshot = freeze("visitor", "project=" + project.code());
        Download before = bundleOf(snapshot);
        assertThat(freeze("visitor", "project=" + project.code()).getString("id"))
                .as("a second click")
                .isEqualTo(snapshot.getString("id"));

        project.publish("55");

        assertThat(bundleOf(snapshot).bytes()).isEqualTo(before.bytes());
        assertThat(bundleOf(freeze("visitor", "project=" + project.code()))
                        .files()
                        .get("vegetation_cover.csv")
                        .text())
                .contains(",55,");
        before.saveAs(before.unzipTo(folder).resolve("bundle.zip"));
        assertThat(Download.run(folder, "sha256sum", "bundle.zip")).startsWith(snapshot.getString("sha256"));
        assertThat(Download.run(folder, "sha256sum", "-c", "metadata.sha256")).contains("vegetation_cover.csv: OK");
    }

    @Test
    void holdsOnlyWhatThePublicSeesWhoeverAsks() {
        AwkwardProject hidden = AwkwardProject.published("xch_private").makePrivate();
        JsonPath snapshot = freeze("admin", "project=" + AwkwardProject.shared().code() + "&project=" + hidden.code());

        assertThat(snapshot.getInt("visits")).isEqualTo(3);
        assertThat(snapshot.prettify()).doesNotContain(hidden.code());
        assertThat(bundleOf(snapshot).files().values())
                .noneMatch(file ->
                        file.text().contains(hidden.code()) || file.text().contains(AwkwardProject.TRUE_LATITUDE));
        Scripted.by("admin")
                .post("/api/v1/snapshots?title=Hidden&project=" + hidden.code())
                .then()
                .statusCode(400);
    }

    @Test
    void anAdminIsShownWhatPrivacyHasOvertakenAndWithdrawsIt() {
        AwkwardProject project = AwkwardProject.published("xch_overtaken");
        JsonPath snapshot = freeze("outsider", "project=" + project.code());
        String path = "/snapshots/" + snapshot.getString("id");
        Supplier<String> affected =
                () -> Jsoup.parse(Download.as("admin", "/admin/snapshots").text())
                        .select("#affected tr:has(a[href=" + path + "])")
                        .text();
        assertThat(affected.get()).isEmpty();

        project.generalise(project.longSite(), 1);
        assertThat(affected.get()).contains("1 site, such as " + project.longSite());
        project.makePrivate();
        assertThat(affected.get()).contains(project.code() + " 1 site");

        Scripted.by("admin")
                .formParam("notice", " ")
                .post("/admin" + path + "/withdraw")
                .then()
                .statusCode(400);
        Scripted.by("admin")
                .formParam("notice", "An embargo applies.")
                .post("/admin" + path + "/withdraw")
                .then()
                .statusCode(303);

        assertThat(affected.get()).isEmpty();
        assertThat(Download.of(path).text())
                .contains("An embargo applies.", snapshot.getString("sha256"))
                .doesNotContain(project.code());
        assertThat(Download.of("/api/v1" + path).text()).doesNotContain(project.code());
        anonymous().get(path + "/bundle.zip").then().statusCode(410);
    }

    private static JsonPath freeze(String account, String selection) {
        return Scripted.by(account)
                .post("/api/v1/snapshots?title=Plots&" + selection)
                .then()
                .statusCode(201)
                .extract()
                .jsonPath();
    }

    private static Download bundleOf(JsonPath snapshot) {
        return Download.of(snapshot.getString("bundle"));
    }
}
