package org.quadrat.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.quadrat.catalog.Table;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.Outcome;
import org.quadrat.testing.Pages;
import org.quadrat.testing.Session;
import org.quadrat.testing.Tags;

@Tag(Tags.SLOW)
@ExtendWith(Distribution.Shared.class)
class BackupTest {

    @Test
    void aNewHomeGivesTheSameDownloadsDraftsHistorySnapshotsAndAccounts(Distribution distribution) {
        Home original = distribution.home();
        original.publish(new InventedPlots("saved"));
        original.as("manager")
                .formParam("km", "10")
                .post("/projects/saved/settings/sites")
                .then()
                .statusCode(303);
        String draft = original.upload(new InventedPlots("saved_draft").set(Table.SITE, 0, "latitude_dd", "north"));
        String snapshot = original.as("visitor")
                .post("/api/v1/snapshots?project=saved&title=Saved")
                .then()
                .statusCode(201)
                .extract()
                .jsonPath()
                .getString("id");
        List<String> paths = Stream.concat(
                        Stream.of(Table.values()).map(table -> "/tables/" + table.tableName() + ".csv"),
                        Stream.of(
                                draft,
                                draft.replace("/api/v1", "") + "/findings.csv",
                                "/projects/saved",
                                "/organizations/example-institute/audit",
                                "/snapshots/" + snapshot + "/bundle.zip",
                                "/admin/people?q=demo"))
                .toList();
        List<String> before = contents(original, paths);
        String backup = distribution.folder().resolve("whole backup").toString();
        original.script().run("backup", backup).orThrow();

        Home restored = distribution.newHome("restored home");
        restored.script().run("restore", backup).orThrow();
        restored.up();

        assertThat(restored.script().secret("demo-admin"))
                .isEqualTo(original.script().secret("demo-admin"));
        assertThat(contents(restored, paths)).isEqualTo(before);
        assertThat(restored.visitor().get("/tables/site.csv").asString()).contains("generalised to 10 km");

        restored.script().run("down").orThrow();
        assertThat(restored.script().home().resolve("run")).isDirectoryNotContaining("glob:**.pid");
        assertThat(restored.script()
                        .run("psql", "-Atc", "SELECT count(*) FROM project WHERE project_code = 'saved'")
                        .orThrow()
                        .out())
                .isEqualTo("1\n");
        assertThat(restored.script().home().resolve("postgres/data/postmaster.pid"))
                .doesNotExist();
    }

    @Test
    void aTruncatedBackupIsRefusedBeforeAnythingIsTouched(Distribution distribution) throws IOException {
        Home running = distribution.home();
        Path backup = distribution.folder().resolve("short backup");
        running.script().run("backup", backup.toString()).orThrow();
        byte[] whole = Files.readAllBytes(backup);
        Home unborn = distribution.newHome("unborn home");

        for (int length : List.of(whole.length - 4, whole.length / 2, 0)) {
            Files.write(backup, Arrays.copyOf(whole, length));
            for (Home home : List.of(unborn, running)) {
                Outcome refusal = home.script().run("restore", "--replace", backup.toString());
                assertThat(refusal.status()).isEqualTo(1);
                assertThat(refusal.err()).contains("cut short", "Nothing was changed");
            }
        }

        assertThat(unborn.script().home()).doesNotExist();
        running.visitor().get("/taxa").then().statusCode(200);
    }

    /** What an admin who signs in with a password gets: the text of a page's main part, and the bytes of any other file. */
    private static List<String> contents(Home home, List<String> paths) {
        Session admin = home.signedIn("admin");
        return paths.stream()
                .map(path -> admin.request()
                        .get(path)
                        .then()
                        .statusCode(200)
                        .extract()
                        .response())
                .map(answer -> answer.contentType().startsWith("text/html")
                        ? Pages.parse(answer).expectFirst("main").text()
                        : new String(answer.asByteArray(), StandardCharsets.ISO_8859_1))
                .toList();
    }
}
