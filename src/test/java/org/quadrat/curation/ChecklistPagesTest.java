package org.quadrat.curation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.quadrat.curation.Requests.accepted;
import static org.quadrat.curation.Requests.read;
import static org.quadrat.curation.Requests.removeName;
import static org.quadrat.curation.Requests.send;
import static org.quadrat.curation.Requests.text;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.Viewer;
import org.quadrat.database.Database;
import org.quadrat.demo.Demo;
import org.quadrat.demo.generator.DemoGenerator;
import org.quadrat.taxonomy.Checklists;
import org.quadrat.taxonomy.edition.ChecklistChanges;
import org.quadrat.taxonomy.edition.ChecklistImport;
import org.quadrat.taxonomy.edition.NameChange;
import org.quadrat.testing.Download;
import org.quadrat.testing.Scripted;
import org.quadrat.testing.SharedData;
import org.quadrat.testing.TestArchive;

@QuarkusTest
class ChecklistPagesTest {
    private static final String EDITIONS = "/checklist/editions";

    @Inject
    Checklists checklists;

    @Inject
    ChecklistImport editions;

    @Inject
    Database database;

    @Inject
    CurrentViewer viewer;

    @Inject
    Demo demo;

    @BeforeEach
    void load() {
        TestArchive.withChecklist();
    }

    @Test
    void anEditionChangesNothingUntilItsPreviewIsConfirmedOnce() throws IOException {
        String csv = Download.of("/tables/taxonomy.csv").text();
        String header = csv.lines().findFirst().orElseThrow();
        String row = Stream.of(header.split(",", -1))
                .map(column -> Map.of(
                                "taxon_name",
                                "Salix edita",
                                "taxon_status",
                                "synonym",
                                "taxon_accepted",
                                "Salix pulchra")
                        .getOrDefault(column, ""))
                .collect(joining(","));

        accepted(upload(csv.stripTrailing() + "\n" + row));
        String preview = Scripted.by("reviewer").get(EDITIONS + "/preview").asString();
        String stamp = StringUtils.substringBetween(preview, "name=\"stamp\" value=\"", "\"");

        assertThat(preview).contains("1 name added", "Salix edita");
        assertThat(checklists.current().named("Salix edita")).isEmpty();
        assertThat(text(send(EDITIONS + "/confirm", "stamp", "0-0"), 409)).contains("changed since this preview");
        accepted(send(EDITIONS + "/confirm", "stamp", stamp));
        assertThat(checklists.current().named("Salix edita")).isPresent();
        assertThat(text(send(EDITIONS + "/confirm", "stamp", stamp), 409)).contains("No edition is waiting");
        assertThat(read(EDITIONS)).contains("Demo Reviewer edition.csv");
        removeName("saledi");
    }

    @Test
    void aCycleIsRefusedWithItsRows() {
        String page = text(upload("""
                taxon_name,taxon_status,taxon_accepted,taxon_family,taxon_level,taxon_category,taxon_habit
                Exempla alba,synonym,Exempla nigra,,,,
                Exempla nigra,synonym,Exempla alba,,,,
                """), 400);

        assertThat(page).contains("Row 2, taxon_accepted", "Exempla nigra (row 3) points back");
    }

    @Test
    void aNameThatBreaksARuleComesBackWithWhatWasTyped() {
        var answer = send(
                "/checklist/names",
                "taxon_name",
                "Salix pulchra",
                "taxon_author",
                "Typed & kept",
                "taxon_status",
                "accepted");

        assertThat(text(answer, 400)).contains("is already listed");
        assertThat(answer.asString()).contains("value=\"Typed &amp; kept\"");
    }

    @Test
    void theRealChecklistLoadsOverTheDemosAndEveryRecordKeepsItsName(@TempDir Path folder) throws IOException {
        Path real = SharedData.path("akveg-2020/taxonomy.csv");
        new DemoGenerator(1).write(folder);
        QuarkusTransaction.begin();
        try {
            viewer.runAs(Viewer.OPERATOR, () -> {
                database.run(handle -> handle.execute("DELETE FROM site_visit; DELETE FROM project"));
                editions.apply(folder.resolve("taxonomy.csv"), "starter.csv");
                Uncheck.get(demo::load);
                List<String> before = adjudicatedNames();

                ChecklistChanges changes = editions.apply(real, "taxonomy.csv");

                assertThat(changes.of(NameChange.Kind.ADDED)).hasSizeGreaterThan(16_000);
                assertThat(changes.names() - changes.of(NameChange.Kind.KEPT).size())
                        .isEqualTo(16_761);
                assertThat(adjudicatedNames()).isNotEmpty().isEqualTo(before);
            });
        } finally {
            QuarkusTransaction.rollback();
        }
    }

    private List<String> adjudicatedNames() {
        return database.call(handle -> handle.select(
                        "SELECT taxon_name FROM vegetation_cover JOIN taxon_all ON taxon_code = code_adjudicated ORDER BY vegetation_cover_id")
                .mapTo(String.class)
                .list());
    }

    private static Response upload(String csv) {
        return Scripted.by("reviewer")
                .multiPart("file", "edition.csv", csv.getBytes(StandardCharsets.UTF_8))
                .post(EDITIONS);
    }
}
