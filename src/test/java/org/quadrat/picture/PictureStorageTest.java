package org.quadrat.picture;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.runtime.configuration.DurationConverter;
import io.quarkus.test.junit.QuarkusMock;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.routes.Plots;
import org.quadrat.database.Database;
import org.quadrat.testing.Download;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.OwnerSql;
import org.quadrat.testing.PhotographedPlots;
import org.quadrat.testing.S3Server;
import org.quadrat.testing.Scripted;
import org.quadrat.testing.TestArchive;

@QuarkusTest
class PictureStorageTest {
    @Inject
    Database database;

    @Inject
    CurrentViewer current;

    @BeforeEach
    void load() {
        TestArchive.withChecklist();
    }

    @Test
    void aDiscardedDraftsFilesGoAfterADayAndAnEarlierRevisionsStay() {
        InventedPlots revised = PhotographedPlots.of("stored_revised");
        Plots.publish(revised);
        List<String> kept = filesOf(PhotographedPlots.checksum(revised.visit()));
        Plots.publish(new InventedPlots("stored_revised"));
        List<String> discarded = discardedDraftsFiles("stored_discarded");

        tidy();
        assertThat(stored()).containsAll(discarded);
        tidyADayLater();

        assertThat(stored()).containsAll(kept).doesNotContainAnyElementsOf(discarded);
    }

    @Test
    void withS3TheFilesMoveThereAreServedFromThereAndComeBackFromABackup(@TempDir Path folder) throws IOException {
        InventedPlots plots = PhotographedPlots.of("stored_in_s3");
        Plots.publish(plots);
        String checksum = PhotographedPlots.checksum(plots.visit());
        String address = "/photos/" + checksum;
        byte[] copy = Download.of(address).bytes();
        String saved = folder.resolve("saved").toString();

        try (S3Server server = new S3Server(folder)) {
            use(server.settings());
            String draft = Scripted.upload("contributor", PhotographedPlots.of("stored_in_s3_draft"), "");
            List<String> ofDraft = filesOfDraft(draft);
            tidy();
            TestArchive.command("pictures", "save", saved).orThrow();

            assertThat(server.keys()).containsAll(filesOf(checksum)).containsAll(ofDraft);
            assertThat(OwnerSql.rows("SELECT 1 FROM quadrat.picture_chunk WHERE starts_with(file_name, ?)", checksum))
                    .isEmpty();
            assertThat(Download.of(address).bytes()).isEqualTo(copy);
            assertThat(Download.as("manager", "/export/akveg.zip?project=stored_in_s3")
                            .files()
                            .get("photos/" + checksum + ".jpg")
                            .bytes())
                    .isEqualTo(PhotographedPlots.picture("stored_in_s3"));
            Scripted.anonymous().get("/photos/" + ofDraft.get(0)).then().statusCode(404);

            discard(draft);
            tidy();
            tidyADayLater();
            assertThat(server.keys()).contains(checksum).doesNotContainAnyElementsOf(ofDraft);
            server.close();
            Scripted.anonymous().get(address).then().statusCode(503);
        } finally {
            use(Map.of());
            TestArchive.command("pictures", "load", saved).orThrow();
        }
        assertThat(Download.of(address).bytes()).isEqualTo(copy);
    }

    private void use(Map<String, String> environment) {
        PhotoSettings settings = new SmallRyeConfigBuilder()
                .withSources(new EnvConfigSource(environment, 300))
                .withConverter(Duration.class, 200, new DurationConverter())
                .withMapping(PhotoSettings.class)
                .build()
                .getConfigMapping(PhotoSettings.class);
        QuarkusMock.installMockForType(new PictureStore(database, current, settings), PictureStore.class);
    }

    private static List<String> discardedDraftsFiles(String code) {
        String draft = Scripted.upload("contributor", PhotographedPlots.of(code), "");
        List<String> files = filesOfDraft(draft);
        discard(draft);
        return files;
    }

    private static void discard(String draft) {
        Scripted.by("contributor")
                .formParam("sure", true)
                .post("/submissions/" + draft + "/discard")
                .then()
                .statusCode(303);
    }

    private static List<String> filesOfDraft(String draft) {
        return filesOf(
                OwnerSql.value("SELECT checksum FROM quadrat.draft_picture WHERE submission_id = ?::uuid", draft));
    }

    private static List<String> filesOf(String checksum) {
        String original = OwnerSql.value("SELECT original FROM quadrat.held_picture WHERE checksum = ?", checksum);
        return List.of(checksum, Picture.thumbnailOf(checksum), original);
    }

    private static List<String> stored() {
        return OwnerSql.rows("SELECT DISTINCT file_name FROM quadrat.picture_chunk");
    }

    private static void tidy() {
        TestArchive.command("pictures", "tidy").orThrow();
    }

    private static void tidyADayLater() {
        OwnerSql.rows("UPDATE quadrat.picture_file SET unused_since = unused_since - interval '1 day' RETURNING 1");
        tidy();
    }
}
