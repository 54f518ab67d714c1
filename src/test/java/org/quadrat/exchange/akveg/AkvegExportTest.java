package org.quadrat.exchange.akveg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrat.archive.query.TableRows;
import org.quadrat.archive.selection.Selections;
import org.quadrat.catalog.Table;
import org.quadrat.exchange.AwkwardProject;
import org.quadrat.exchange.ExportLimits;
import org.quadrat.exchange.ExportRequest;
import org.quadrat.exchange.Portal;
import org.quadrat.exchange.Rehearsal;
import org.quadrat.exchange.extract.Provenances;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Problem;
import org.quadrat.submission.publish.Publication;
import org.quadrat.testing.Download;
import org.quadrat.testing.TestArchive;
import org.quadrat.text.Digests;

@QuarkusTest
class AkvegExportTest {
    @Inject
    Provenances provenances;

    @Inject
    TableRows rows;

    @Inject
    Selections selections;

    @ParameterizedTest
    @ValueSource(strings = {"akveg.zip?", "akveg.zip?missing=-999&bom=true&", "akveg.xlsx?"})
    void importsAgainWithoutAnyChange(String file, @TempDir Path folder) {
        TestArchive.withSampleProjects();
        String selection = "project=all_tables&project=sample_southcentral_2023&project="
                + AwkwardProject.shared().code();
        Publication again =
                Rehearsal.of(Download.as("admin", "/export/" + file + selection).saveAs(folder.resolve("download")));

        assertThat(again.report().projects()).hasSize(3);
        assertThat(Table.akveg()).allMatch(table -> again.report().rowsOf(table) > 0);
        assertThat(again.changes()).isEmpty();
        assertThat(again.report().findings().list())
                .extracting(Finding::problem)
                .doesNotContain(Problem.UNKNOWN_COLUMN, Problem.UNKNOWN_TABLE);
    }

    @Test
    void theDataPackageDescribesEachFileAsItIs() throws IOException {
        Map<String, Download> files =
                Download.of(AwkwardProject.shared().export("akveg.zip")).files();
        JsonNode resources = new ObjectMapper()
                .readTree(files.get("datapackage.json").bytes())
                .path("resources");

        assertThat(resources).hasSize(16).allSatisfy(resource -> {
            Download file = files.get(resource.path("path").asText());
            assertThat(resource.path("hash").asText())
                    .isEqualTo("sha256:"
                            + HexFormat.of().formatHex(Digests.sha256().digest(file.bytes())));
            assertThat(file.text())
                    .startsWith(String.join(",", resource.at("/schema/fields").findValuesAsText("name")) + "\r\n");
        });
    }

    @Test
    void theReadmeCreditsProjectsAndWarnsOfSensitiveSites() {
        String address = AwkwardProject.shared().export("akveg.zip");

        assertThat(Download.of(address).files().get("README.txt").text())
                .contains(
                        address,
                        "Licence: CC BY 4.0",
                        "Cite: Second work.",
                        "centre of a grid cell",
                        "Checklist: edition");
        assertThat(Download.as("contributor", address).files().get("README.txt").text())
                .contains("true position of 1 sensitive site");
    }

    @Test
    void aWorkbookPastTheRowLimitIsRefusedWithAPointerToTheZip() {
        AwkwardProject project = AwkwardProject.shared();
        AkvegWorkbook workbook = new AkvegWorkbook(provenances, rows, new ExportLimits() {
            @Override
            public int workbookRows() {
                return 6;
            }

            @Override
            public int juiceVisits() {
                return 0;
            }
        });

        assertThatThrownBy(() -> workbook.check(
                        new ExportRequest(selections.parse("project=" + project.code()), new Portal("Quadrat", ""))))
                .isInstanceOf(InvalidInput.class)
                .hasMessageContainingAll("vegetation_cover has 7 rows", project.export("akveg.zip"));
    }
}
