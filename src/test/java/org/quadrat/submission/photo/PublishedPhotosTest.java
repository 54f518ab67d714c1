package org.quadrat.submission.photo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.quadrat.catalog.Table.PHOTO;
import static org.quadrat.testing.Scripted.PUBLIC;

import com.drew.imaging.ImageMetadataReader;
import com.drew.metadata.exif.ExifDirectoryBase;
import com.drew.metadata.exif.GpsDirectory;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.access.routes.Plots;
import org.quadrat.catalog.Table;
import org.quadrat.submission.publish.ProjectRecall;
import org.quadrat.testing.Download;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.Outcome;
import org.quadrat.testing.OwnerSql;
import org.quadrat.testing.Pages;
import org.quadrat.testing.PhotographedPlots;
import org.quadrat.testing.Scripted;
import org.quadrat.testing.TestArchive;
import org.quadrat.text.Digests;

@QuarkusTest
class PublishedPhotosTest {
    @Inject
    ProjectRecall recall;

    private Path folder;

    @BeforeEach
    void load(@TempDir Path temporary) {
        folder = temporary;
        TestArchive.withChecklist();
    }

    @Test
    void aPhotoWithAPositionComesOutUprightAndWithNone() throws Exception {
        Scripted.publish(PhotographedPlots.of("photo_api"), "");
        Map<String, String> row =
                Download.of("/tables/photo.csv?project=photo_api").rows().get(0);
        String address = URI.create(row.get("url")).getPath();
        byte[] copy = Download.of(row.get("url")).bytes();
        byte[] original = Download.as("contributor", address + "/original").bytes();

        assertThat(row.get("url")).startsWith("http://localhost:");
        assertThat(row).containsEntry("site_visit_code", "photo_api-A_20190714");
        assertThat(HexFormat.of().formatHex(Digests.sha256().digest(copy))).isEqualTo(row.get("checksum"));
        assertThat(ImageIO.read(new ByteArrayInputStream(copy)).getWidth()).isEqualTo(80);
        assertThat(original).isEqualTo(PhotographedPlots.picture("photo_api"));
        assertThat(ImageMetadataReader.readMetadata(new ByteArrayInputStream(original))
                        .getFirstDirectoryOfType(GpsDirectory.class)
                        .getGeoLocation()
                        .getLatitude())
                .isEqualTo(64.123456);
        for (byte[] served : List.of(copy, Download.of(address + "/small").bytes())) {
            assertThat(ImageMetadataReader.readMetadata(new ByteArrayInputStream(served))
                            .getDirectories())
                    .noneMatch(ExifDirectoryBase.class::isInstance);
        }
        assertThat(Download.of("/api/v1/tables/photo?project=photo_api").text()).contains(address);
    }

    @Test
    void aBrowsersKeptCopyHoldsOnlyWhileThePhotoMayBeSeen() {
        InventedPlots plots = PhotographedPlots.of("photo_recalled");
        Plots.publish(plots);
        String address = "/photos/" + PhotographedPlots.checksum(plots.visit());
        String tag = Scripted.answer(address).header("ETag");
        Scripted.anonymous().header("If-None-Match", tag).get(address).then().statusCode(304);

        asAdmin(() -> recall.setWithdrawn(plots.code(), true, "A test"));

        Scripted.anonymous().header("If-None-Match", tag).get(address).then().statusCode(404);
        assertThat(status("contributor", address)).isEqualTo(200);
    }

    @Test
    void atAGeneralisedSiteThePictureIsForInsidersUntilReleased() {
        InventedPlots plots = PhotographedPlots.of("photo_sensitive");
        Plots.publish(plots);
        String address = "/photos/" + PhotographedPlots.checksum(plots.visit());
        Scripted.by("manager")
                .formParam("km", 10)
                .post("/sites/photo_sensitive-A/privacy")
                .then()
                .statusCode(303);
        assertThat(List.of(status(PUBLIC, address), status(PUBLIC, address + "/small"), status("manager", address)))
                .containsExactly(404, 404, 200);

        OwnerSql.rows(
                "INSERT INTO quadrat.released_details SELECT project_id FROM project WHERE project_code = ? RETURNING 1",
                plots.code());

        assertThat(List.of(status(PUBLIC, address), status(PUBLIC, address + "/original")))
                .containsExactly(200, 404);
    }

    @Test
    void knowingAChecksumAttachesNothingAndAPublicCopyBringsNoOriginal() {
        InventedPlots theirs = PhotographedPlots.of("photo_theirs");
        Plots.publish(theirs);
        String checksum = PhotographedPlots.checksum(theirs.visit());
        InventedPlots taking = PhotographedPlots.of("photo_taking")
                .set(PHOTO, 0, "checksum", checksum)
                .set(PHOTO, 0, "file_name", "taken.jpg");

        assertThat(errors(taking, "outsider")).containsExactly("no_picture");
        assertThat(command("import", taking).out()).contains("No such picture came with the data");

        byte[] copy = Download.of("/photos/" + checksum).bytes();
        assertThat(errors(taking.withFile("taken.jpg", copy), "outsider")).isEmpty();
        assertThat(Download.as("outsider", "/photos/" + checksum + "/original").bytes())
                .isEqualTo(copy);
    }

    @Test
    void aRowWithoutOneUsablePictureStopsTheImportAndAStrayPictureDoesNot() {
        InventedPlots plots = PhotographedPlots.of("photo_faults")
                .copy(PHOTO, 0, "file_name", "phone.heic")
                .copy(PHOTO, 0, "file_name", "twice.jpg")
                .copy(PHOTO, 0, "file_name", "B\\TWICE.jpg")
                .copy(PHOTO, 0, "checksum", "0".repeat(64))
                .copy(PHOTO, 0, "name_adjudicated", Plots.TAXON)
                .withFile("phone.heic", "\0\0\0\30ftypheic".getBytes())
                .withFile("a/twice.jpg", PhotographedPlots.picture("a"))
                .withFile("b/twice.jpg", PhotographedPlots.picture("b"));
        String files = "SELECT count(*) FROM quadrat.picture_file";
        String before = OwnerSql.value(files);

        Outcome outcome = command("import", plots);

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out())
                .contains("Export it as JPEG", "Several pictures have this name", "has another checksum")
                .contains("as the crew wrote it", "a/twice.jpg", "no row of the photo table names")
                .doesNotContain("row 5");
        assertThat(OwnerSql.value(files)).isEqualTo(before);
    }

    @Test
    void theZipImportsAgainWithOriginalsForInsidersAndCopiesForOthers() {
        InventedPlots plots = PhotographedPlots.add(
                PhotographedPlots.of("photo_zip"), "willow.jpg", "name_original", Plots.TAXON, "caption", "=1, \"é\"");
        Plots.publish(plots);
        String checksum = PhotographedPlots.checksum(plots.visit());
        Map<String, Download> inside = zip("admin", plots).files();

        for (String account : List.of("admin", PUBLIC)) {
            Path download = zip(account, plots).saveAs(folder.resolve(account + ".zip"));
            OwnerSql.rows("DELETE FROM site_visit WHERE project_code = 'photo_zip' RETURNING 1");
            OwnerSql.rows("DELETE FROM project WHERE project_code = 'photo_zip' RETURNING 1");
            OwnerSql.rows("DELETE FROM quadrat.picture_file WHERE starts_with(file_name, ?) RETURNING 1", checksum);

            assertThat(TestArchive.command("import", download.toString())
                            .orThrow()
                            .out())
                    .doesNotContain("photo.csv", "photos/");

            Map<String, Download> again = zip("admin", plots).files();
            assertThat(again.get("photo.csv").text())
                    .isEqualTo(inside.get("photo.csv").text());
            assertThat(again.get("photos/" + checksum + ".jpg").bytes())
                    .isEqualTo(
                            account.equals(PUBLIC)
                                    ? Download.of("/photos/" + checksum).bytes()
                                    : PhotographedPlots.picture("photo_zip"));
        }
    }

    @Test
    void aRevisionTakesAPhotoAwayItsSnapshotKeepsItAndARestoreBringsItBack() {
        InventedPlots plots = PhotographedPlots.of("photo_revised");
        Plots.publish(plots);
        String checksum = PhotographedPlots.checksum(plots.visit());
        byte[] copy = Download.of("/photos/" + checksum).bytes();
        String snapshot = Scripted.by("manager")
                .post("/api/v1/snapshots?title=Photos&project=photo_revised")
                .path("id");

        Plots.publish(new InventedPlots("photo_revised"));
        assertThat(status(PUBLIC, "/photos/" + checksum)).isEqualTo(404);
        assertThat(Download.of("/snapshots/" + snapshot + "/bundle.zip")
                        .files()
                        .get("photos/" + checksum + ".jpg")
                        .bytes())
                .isEqualTo(copy);

        asAdmin(() -> recall.restore(plots.code(), 1));
        assertThat(Download.of("/photos/" + checksum).bytes()).isEqualTo(copy);
        assertThat(Download.as("manager", "/photos/" + checksum + "/original").bytes())
                .isEqualTo(PhotographedPlots.picture("photo_revised"));
    }

    @Test
    void pagesShowThemAndTheSiteSetsOneViewsYearsSideBySide() {
        String later = "photo_years-A_20200714";
        InventedPlots plots = PhotographedPlots.of("photo_years")
                .copy(Table.SITE_VISIT, 0, "site_visit_code", later, "observe_date", "2020-07-14");
        PhotographedPlots.add(plots, "again.jpg", "site_visit_code", later, "direction_deg", "350");
        PhotographedPlots.add(plots, "south.jpg", "site_visit_code", later, "direction_deg", "180");
        PhotographedPlots.add(plots, "willow.jpg", "name_original", Plots.TAXON, "caption", "<b>Catkins</b>");
        Plots.publish(plots);

        Document site = Pages.page("/sites/photo_years-A");
        assertThat(Pages.texts(site, "#photos h3")).containsExactly("Facing north", "Other photos");
        assertThat(Pages.texts(site, "#photos .series .visit")).containsExactly("14 Jul 2019", "14 Jul 2020");
        assertThat(Pages.texts(Pages.page("/visits/" + plots.visit()), "#photos figcaption"))
                .containsExactly(
                        "Facing north From the stake A. Photographer, CC BY 4.0",
                        Plots.TAXON + ", facing north <b>Catkins</b> A. Photographer, CC BY 4.0");
        assertThat(Pages.pageAs("contributor", "/projects/photo_years").select("#photos a[href$=original]"))
                .hasSize(4);
        assertThat(Pages.page("/map/popup?project=photo_years&extent=-9000000,-9000000,9000000,9000000")
                        .select("img"))
                .hasSize(3);
    }

    @Test
    void darwinCoreLinksEachPhotoToItsEvent() {
        Plots.publish(PhotographedPlots.of("photo_dwc"));
        Map<String, Download> archive =
                Download.of("/export/dwca.zip?project=photo_dwc").files();
        List<Map<String, String>> media = archive.get("multimedia.csv").rows();

        assertThat(archive.get("meta.xml").text())
                .contains("http://rs.gbif.org/terms/1.0/Multimedia", "http://purl.org/dc/terms/identifier");
        assertThat(media)
                .extracting("eventID", "creator", "description", "license")
                .containsExactly(tuple(
                        "photo_dwc-A_20190714",
                        "A. Photographer",
                        "facing 0°",
                        "https://creativecommons.org/licenses/by/4.0/legalcode"));
        assertThat(Scripted.answer(media.get(0).get("identifier")).contentType())
                .isEqualTo(media.get(0).get("format"));
    }

    private Outcome command(String name, InventedPlots plots) {
        return TestArchive.command(name, plots.writeTo(folder).toString());
    }

    private static Download zip(String account, InventedPlots plots) {
        return Download.as(account, "/export/akveg.zip?project=" + plots.code());
    }

    private static List<String> errors(InventedPlots plots, String account) {
        return Scripted.by(account)
                .body(plots.zip())
                .post("/api/v1/submissions")
                .path("findings.findAll { it.severity == 'error' }.code");
    }

    private static int status(String account, String address) {
        return Scripted.by(account).get(address).statusCode();
    }

    private static void asAdmin(Runnable work) {
        TestArchive.as("admin", () -> {
            work.run();
            return null;
        });
    }
}
