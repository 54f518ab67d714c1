package org.quadrat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.catalog.Table;
import org.quadrat.exchange.ForeignUpload;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.Outcome;
import org.quadrat.testing.OwnerSql;
import org.quadrat.testing.Scripted;
import org.quadrat.testing.TestArchive;

/** Each test stores a file with today's reader, and then puts into its rows what the first release made of it. */
@QuarkusTest
class RecheckTest {
    @TempDir
    Path folder;

    @BeforeEach
    void load() {
        TestArchive.withChecklist();
    }

    @Test
    void listsCoverCountedTwiceAndAConfidentialPlotsFalseAccuracy() throws IOException {
        String id = send(new ForeignUpload(folder)
                .withCase("vegbank-strata.zip")
                .with(
                        "plot_observations.csv",
                        "user_ob_code,author_plot_code,obs_start_date,latitude,longitude,confidentiality_status,location_accuracy\n"
                                + "ob1,FEN1,2021-07-10,64.5,-148.5,2,10"));
        assertThat(TestArchive.command("recheck", id).status()).isZero();

        misread(id, Table.VEGETATION_COVER, "cover_percent", "59");
        misread(id, Table.SITE, "h_error_m", "10");

        assertThat(listed(id))
                .contains("Submission " + id, "gives other cover today", "gives another h_error_m", "1 site: FEN1")
                .doesNotContain("fuller names");
    }

    @Test
    void listsLostQualifiersAndQuestionsThatWereNeverAsked() throws IOException {
        String names = send(new ForeignUpload(folder).withCase("dwc-qualifiers.zip"));
        misread(names, Table.VEGETATION_COVER, "name_original", "Carex aquatilis");
        ForeignUpload scale =
                new ForeignUpload(folder).withCase("dwc-own-scale.zip").answering("cover.Barkman scale", "mend");
        String unasked = send(scale);
        OwnerSql.rows(
                "UPDATE quadrat.upload SET answers = (answers::jsonb - 'cover.Barkman scale')::text WHERE submission_id = ?::uuid RETURNING 1",
                unasked);

        assertThat(listed(names)).contains("gives fuller names", "1 site: e1");
        assertThat(listed(unasked)).contains("would not be taken as it is today", "“Barkman scale”", "1 site: FEN1");
    }

    @Test
    void listsADayThatAWorkbookNeverShowed() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new HSSFWorkbook()) {
            Sheet sheet = book.createSheet("site_visit");
            List<List<String>> rows = List.of(
                    List.of("site_visit_code", "project_code", "site_code", "data_tier", "observe_date"),
                    List.of("W1_20190701", "book", "W1", "vegetation classification", ""));
            for (int row = 0; row < rows.size(); row++) {
                sheet.createRow(row);
                for (int column = 0; column < rows.get(row).size(); column++) {
                    sheet.getRow(row)
                            .createCell(column)
                            .setCellValue(rows.get(row).get(column));
                }
            }
            CellStyle month = book.createCellStyle();
            month.setDataFormat(book.createDataFormat().getFormat("mmm-yy"));
            Cell date = sheet.getRow(1).getCell(4);
            date.setCellValue(43647);
            date.setCellStyle(month);
            book.write(bytes);
        }
        String id = Scripted.by("contributor")
                .body(bytes.toByteArray())
                .post("/api/v1/submissions")
                .path("id");
        assertThat(TestArchive.command("recheck", id).status()).isZero();

        misread(id, Table.SITE_VISIT, "observe_date", "2019-07-01");

        assertThat(listed(id)).contains("a day or year that nobody wrote", "1 site: W1");
    }

    @Test
    void listsPublishedDatumsNamesAndMarkersAtTheirOwnSites() {
        Scripted.publish(
                new InventedPlots("recheck")
                        .set(Table.SITE, 1, "h_datum", "NAD27")
                        .set(Table.SOIL_METRICS, 0, "temperature_deg_c", "-99"),
                "");
        String id =
                OwnerSql.value("SELECT DISTINCT submission_id FROM quadrat.draft_visit WHERE project_code = 'recheck'");
        OwnerSql.rows(
                "UPDATE quadrat.draft_name SET name_original = 'Empetrum nigrum?' "
                        + "WHERE submission_id = ?::uuid AND name_original = 'Empetrum nigrum' RETURNING 1",
                id);
        OwnerSql.rows(
                "UPDATE vegetation_cover SET name_original = 'Empetrum nigrum?' WHERE site_visit_code = 'recheck-B_20190715' RETURNING 1");

        assertThat(listed(id)).as("published by today's code").doesNotContain("NAD27");
        OwnerSql.value(
                "UPDATE quadrat.submission SET updated_at = quadrat.migrated_at('22') - interval '1 second' "
                        + "WHERE submission_id = ?::uuid RETURNING 1",
                id);

        assertThat(listed(id).lines().filter(line -> line.startsWith(" ")))
                .satisfiesExactly(
                        line -> assertThat(line).contains("given in “NAD27”"),
                        line -> assertThat(line).endsWith("1 site: recheck-B"),
                        line -> assertThat(line).contains("soil_metrics.temperature_deg_c is -99"),
                        line -> assertThat(line).endsWith("1 site: recheck-A"),
                        line -> assertThat(line).contains("“Empetrum nigrum?” was published as Empetrum nigrum"),
                        line -> assertThat(line).endsWith("1 site: recheck-B"));
    }

    @Test
    void saysWhatCannotBeKnownOfAnImport() {
        TestArchive.command(
                        "import",
                        new InventedPlots("recheck_import")
                                .set(Table.SITE, 0, "h_error_m", "9999")
                                .writeTo(folder)
                                .toString())
                .orThrow();

        assertThat(listed("recheck_import"))
                .contains("Imported project recheck_import", "site.h_error_m is 9999", "cannot be known");
        assertThat(TestArchive.command("recheck", "no_such_project").err()).contains("no_such_project");
    }

    private static String send(ForeignUpload upload) throws IOException {
        return Scripted.by("contributor")
                .queryParams(upload.answers())
                .body(Files.readAllBytes(upload.zip()))
                .post("/api/v1/submissions")
                .path("id");
    }

    private static void misread(String id, Table table, String field, String value) {
        assertThat(OwnerSql.rows("""
                UPDATE quadrat.draft_row SET cells[?] = ?
                WHERE sheet_id IN (SELECT sheet_id FROM quadrat.draft_sheet WHERE submission_id = ?::uuid AND table_name = ?)
                RETURNING 1""", table.indexOf(field) + 1, value, id, table.tableName()))
                .isNotEmpty();
    }

    private static String listed(String name) {
        Outcome outcome = TestArchive.command("recheck", name);
        assertThat(outcome.status()).as(outcome.err()).isOne();
        return outcome.out();
    }
}
