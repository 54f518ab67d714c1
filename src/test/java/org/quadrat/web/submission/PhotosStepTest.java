package org.quadrat.web.submission;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.access.routes.Plots;
import org.quadrat.catalog.Table;
import org.quadrat.testing.Browser;
import org.quadrat.testing.Download;
import org.quadrat.testing.InventedPicture;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.Pages;
import org.quadrat.testing.PhotographedPlots;
import org.quadrat.testing.Scripted;
import org.quadrat.testing.Tab;
import org.quadrat.testing.TestArchive;

@QuarkusTest
class PhotosStepTest {
    @BeforeEach
    void load() {
        TestArchive.withChecklist();
    }

    @Test
    void aFolderIsSentAndItsPicturesAreConfirmedForTheirVisits(@TempDir Path temporary) throws IOException {
        InventedPlots plots = Plots.placed(new InventedPlots("dropped"), "64.7", "-147.1");
        String draft = Scripted.upload("contributor", plots, "");
        Path folder = Files.createDirectories(temporary.resolve("field work/dropped-B"))
                .getParent();
        Files.write(folder.resolve("dropped-B/IMG_1 SW.png"), new InventedPicture("by name").png());
        Files.write(
                folder.resolve("IMG_2.jpg"),
                new InventedPicture("by place")
                        .placed(64.7001, -147.1)
                        .facing(90)
                        .takenAt("2019:07:14 09:00:00")
                        .jpeg());
        Files.write(folder.resolve("IMG_3.jpg"), new InventedPicture("by nothing").jpeg());
        Files.writeString(folder.resolve("IMG_4.HEIC"), "\0\0\0\30ftypheic");

        try (Tab tab = Browser.desktop().open().signIn("contributor")) {
            Page page = tab.visit("/submissions/" + draft + "/photos").page();
            page.setInputFiles("#folder", folder);
            assertThat(page.locator("#waiting li")).hasCount(3);
            assertThat(page.locator("#refused")).containsText("Export it as JPEG");
            tab.assertAccessible().screenshot("photos-waiting");

            page.getByLabel("Caption").first().fill("The stake");
            page.getByLabel("Photographer").fill("A. Photographer");
            page.getByText("Confirm the ticked pictures").click();
            assertThat(page.locator("#confirmed figure")).hasCount(2);
            assertThat(page.locator("#waiting li")).hasCount(1);
        }
        publish(draft);

        assertThat(Download.of("/tables/photo.csv?project=dropped").rows())
                .extracting("site_visit_code", "file_name", "direction_deg", "caption", "photographer")
                .containsExactly(
                        tuple("dropped-A_20190714", "IMG_2.jpg", "90", "The stake", "A. Photographer"),
                        tuple("dropped-B_20190715", "IMG_1 SW.png", "225", "", "A. Photographer"));
    }

    @Test
    void aZipAddsToAPublishedVisitsPhotosAndASecondClickAddsNothing() {
        InventedPlots published = PhotographedPlots.of("added_to");
        Plots.publish(published);
        String draft = Scripted.upload(
                "contributor", new InventedPlots("added_to").only(Table.PROJECT), "?revises=added_to&mode=amend");
        String step = "/submissions/" + draft + "/photos";
        byte[] zip = new InventedPlots("any")
                .only()
                .withFile("added_to-A.jpg", new InventedPicture("a second").jpeg())
                .withFile("__MACOSX/._added_to-A.jpg", new byte[1])
                .withFile("script.jpg", "<script>".getBytes(StandardCharsets.UTF_8))
                .zip();
        IntStream.range(0, 2)
                .forEach(attempt -> Scripted.by("contributor")
                        .multiPart("file", "photos.zip", zip)
                        .multiPart("file", "half.zip", Arrays.copyOf(zip, zip.length / 2))
                        .post(step)
                        .then()
                        .statusCode(303));

        Document page = Pages.pageAs("contributor", step);
        assertThat(Pages.texts(page, "#refused li"))
                .containsExactly(
                        "half.zip: The file is damaged or incomplete. Save it again and send the new copy.",
                        "script.jpg: The file is not a picture. Send a JPEG or PNG.");
        assertThat(page.select("#waiting li")).hasSize(1);
        IntStream.range(0, 2).forEach(click -> post(page, "#waiting"));
        post(page, "#refused");
        assertThat(Pages.pageAs("contributor", step).select("#refused, #waiting"))
                .isEmpty();
        publish(draft);

        assertThat(Download.of("/tables/photo.csv?project=added_to").column("file_name"))
                .isEqualTo(List.of("plot.jpg", "added_to-A.jpg"));
    }

    private static void post(Document page, String selector) {
        FormElement form = page.expectForm(selector);
        RequestSpecification request = Scripted.by("contributor");
        form.formData().forEach(field -> request.formParam(field.key(), field.value()));
        request.post(form.attr("action")).then().statusCode(303);
    }

    private static void publish(String draft) {
        Scripted.send("contributor", draft);
        Scripted.by("reviewer")
                .post("/api/v1/submissions/" + draft + "/publish")
                .then()
                .statusCode(200);
    }
}
