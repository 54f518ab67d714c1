package org.quadrat.exchange.turboveg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.access.Organizations;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.exchange.AwkwardProject;
import org.quadrat.exchange.ForeignUpload;
import org.quadrat.exchange.Rehearsal;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Problem;
import org.quadrat.submission.status.DraftChecks;
import org.quadrat.submission.status.StoredFindings;
import org.quadrat.submission.store.NewSubmissions;
import org.quadrat.submission.upload.Uploads;
import org.quadrat.tabular.output.DbfOutput;
import org.quadrat.testing.TestArchive;

@QuarkusTest
class TurbovegTest {
    private static final String FORMAT = "Turboveg 2";

    @TempDir
    Path folder;

    @Inject
    NewSubmissions drafts;

    @Inject
    Uploads uploads;

    @Inject
    DraftChecks checks;

    @Inject
    StoredFindings findings;

    @Inject
    Organizations organizations;

    @Test
    void aRoundTripKeepsSitesAndGivesTheMatrixInWholePercent() throws IOException {
        Path tables = Rehearsal.translated(
                FORMAT, "turboveg.zip", "project=" + AwkwardProject.shared().code(), folder);

        assertThat(new ForeignUpload.Result(tables, List.of()).rows("vegetation_cover"))
                .extracting("name_original", "cover_type", "cover_percent")
                .containsExactly(
                        tuple("Betula nana", "absolute foliar cover", "1"),
                        tuple("Moss", "absolute foliar cover", "13"),
                        tuple("Salix pulchra", "absolute foliar cover", "100"),
                        tuple("Empetrum nigrum", "top foliar cover", "30"));
        assertThat(Rehearsal.of(tables).changes())
                .filteredOn(changes -> changes.table() != Table.VEGETATION_COVER)
                .flatExtracting(changes -> changes.examples().stream()
                        .flatMap(row -> changes.table().fields().stream()
                                .filter(field -> !row.was(field).equals(row.cell(field))))
                        .map(Field::name)
                        .toList())
                .as("the ninth decimal, and an accent")
                .containsExactly("latitude_dd", "veg_observer");
    }

    @ParameterizedTest
    @CsvSource({"sum,70", "maximum,50", "overlap,60"})
    void layersAreCombinedByTheChosenRule(String rule, String cover) throws IOException {
        assertThat(database()
                        .answering("layers", rule)
                        .readAs(FORMAT)
                        .rows("vegetation_cover")
                        .get(0))
                .containsEntry("name_original", "Salix pulchra")
                .containsEntry("cover_percent", cover);
    }

    @Test
    void readsEachPlotsOwnScaleAndEitherCodePage() throws IOException {
        ForeignUpload.Result read = database().readAs(FORMAT);

        assertThat(read.rows("vegetation_cover"))
                .extracting("site_visit_code", "name_original", "cover_percent")
                .containsExactly(
                        tuple("xch_in_1_20050704", "Salix pulchra", "60"),
                        tuple("xch_in_1_20050704", "Isoëtes", "100"),
                        tuple("xch_in_2_20050701", "Hierochloë", "13"),
                        tuple("xch_in_2_20050701", "Salix pulchra", "class 7 of scale 01"));
        assertThat(read.rows("site"))
                .extracting("plot_dimensions_m", "longitude_dd")
                .containsExactly(tuple("5×5", "-149.5"), tuple("", ""));
        assertThat(read.column("site_detail", "elevation_m")).containsExactly("600");
        assertThat(read.rows("recorded_cover"))
                .extracting("layer", "cover_class", "cover_scale", "cover_percent")
                .containsExactly(
                        tuple("4", "50", "", "50"),
                        tuple("6", "9X", "", "100"),
                        tuple("6", "20", "", "20"),
                        tuple("6", "2", "Braun/Blanquet (old)", "13"),
                        tuple("6", "7", "Braun/Blanquet (old)", ""));
        assertThat(read.messages())
                .contains("middle of its month or year", "combined with its first")
                .contains("no percent for these classes", "Cyrillic")
                .doesNotContain("COV_TOTAL");
    }

    @ParameterizedTest
    @CsvSource({"Presence/Absence", "Constancy classes", "Numbers (<65025)", "Tansley", "Our own"})
    void aScaleThatIsNotKnownToBeCoverIsAskedAbout(String scale) throws IOException {
        ForeignUpload upload = database()
                .with(
                        "popup/tvscale.dbf",
                        table(
                                TurbovegLayout.SCALES,
                                List.of(Map.of("SCALE_NR", "01", "SCALE_NAME", scale, "SCH1", "2", "DEC1", 40))));

        assertThat(upload.readAs(FORMAT).asked()).containsExactly("cover." + scale);
        assertThat(upload.readAs(FORMAT).covers()).element(2).isEqualTo("2 as " + scale);
        assertThat(upload.answering("cover." + scale, "presence").readAs(FORMAT).covers())
                .element(2)
                .isEqualTo("0");
        assertThat(upload.answering("cover." + scale, "stated").readAs(FORMAT).covers())
                .element(2)
                .isEqualTo("40");
    }

    @Test
    void namesComeWithTheirAuthorsAndOnlyFromTheDatabasesOwnList() throws IOException {
        byte[] species = table(
                TurbovegLayout.SPECIES,
                Stream.of(10, 11, 12)
                        .<Map<String, ?>>map(number ->
                                Map.of("SPECIES_NR", number, "ABBREVIAT", "Poa alpina", "AUTHOR", "auct. " + number))
                        .toList());
        ForeignUpload.Result read = database()
                .with("species/Arctic/SPECIES.DBF", species)
                .with("Data/db/remarks.dbf", "x")
                .readAs(FORMAT);

        assertThat(read.column("vegetation_cover", "name_original"))
                .startsWith("Poa alpina auct. 10", "Poa alpina auct. 11");
        assertThat(read.messages()).contains("remarks.dbf");
        assertThat(database()
                        .without("species/Arctic/SPECIES.DBF")
                        .readAs(FORMAT)
                        .messages())
                .contains("“ARCTIC”", "“Other”");
    }

    @Test
    void saysWhichListIsMissingOrCutShort() throws IOException {
        assertThat(database()
                        .without("species/Arctic/SPECIES.DBF")
                        .without("species/Other/species.dbf")
                        .readAs(FORMAT)
                        .messages())
                .contains("species.dbf");
        assertThat(database().without("popup/tvscale.dbf").readAs(FORMAT).messages())
                .contains("cover scale “01”");
        byte[] cover = cover();
        assertThat(database()
                        .with("Data/db/TVABUND.DBF", Arrays.copyOf(cover, cover.length - 30))
                        .readAs(FORMAT)
                        .findings())
                .extracting(Finding::problem)
                .containsExactly(Problem.UNREADABLE_FILE);
    }

    @Test
    void theWizardAsksItsQuestionsAndThenForWhatTheFormatLacks() throws IOException {
        TestArchive.withChecklist();
        ForeignUpload upload = database();
        Path zip = upload.zip();
        TestArchive.as("contributor", () -> {
            UUID id = drafts.start(
                            organizations
                                    .withSlug("example-institute")
                                    .orElseThrow()
                                    .id(),
                            "From Turboveg")
                    .submissionId;
            uploads.add(id, zip, "db.zip", null, Map.of());
            checks.ensure(id, progress -> {});
            assertThat(findings.of(id, Problem.FORMAT_QUESTION)).hasSize(4);

            uploads.answer(id, uploads.of(id).get(0).id(), upload.answers());
            assertThat(checks.ensure(id, progress -> {}).rows()).containsEntry(Table.VEGETATION_COVER, 4);
            assertThat(findings.of(id, Problem.MISSING_COLUMN))
                    .extracting(Finding::column)
                    .contains("cover_type", "h_datum", "data_tier");
            assertThat(findings.of(id, Problem.NOT_KEPT)).isNotEmpty();
            return id;
        });
    }

    /** The tilde and the caret stand for ë in the two code pages, which {@link DbfOutput} cannot write. */
    private ForeignUpload database() throws IOException {
        String species = new String(
                        table(
                                TurbovegLayout.SPECIES,
                                List.of(
                                        Map.of("SPECIES_NR", 10, "ABBREVIAT", "Salix pulchra"),
                                        Map.of("SPECIES_NR", 11, "ABBREVIAT", "Iso~tes"),
                                        Map.of("SPECIES_NR", 12, "ABBREVIAT", "Hierochlo^"))),
                        StandardCharsets.ISO_8859_1)
                .replace("Iso~", "Iso\u0089")
                .replace("chlo^", "chlo\u00EB");
        return new ForeignUpload(folder)
                .with(
                        "Data/db/TVHABITA.DBF",
                        table(
                                TurbovegLayout.USUAL_HEADER,
                                List.of(
                                        Map.of(
                                                "RELEVE_NR",
                                                1,
                                                "COVERSCALE",
                                                "00",
                                                "DATE",
                                                "20050704",
                                                "SURF_AREA",
                                                25,
                                                "ALTITUDE",
                                                "600",
                                                "LONGITUDE",
                                                -149.5,
                                                "LATITUDE",
                                                68.6),
                                        Map.of("RELEVE_NR", 2, "COVERSCALE", "01", "DATE", "2005"))))
                .with("Data/db/TVABUND.DBF", cover())
                .with("Data/db/tvwin.dbf", table(TurbovegLayout.SETTINGS, List.of(Map.of("FLORA", "ARCTIC"))))
                .with(
                        "species/Other/species.dbf",
                        table(TurbovegLayout.SPECIES, List.of(Map.of("SPECIES_NR", 10, "ABBREVIAT", "Wrong"))))
                .with("species/Arctic/SPECIES.DBF", species.getBytes(StandardCharsets.ISO_8859_1))
                .with(
                        "popup/tvscale.dbf",
                        table(
                                TurbovegLayout.SCALES,
                                List.of(Map.of(
                                        "SCALE_NR",
                                        "01",
                                        "SCALE_NAME",
                                        "Braun/Blanquet (old)",
                                        "SCH1",
                                        "+",
                                        "DEC1",
                                        2,
                                        "SCH2",
                                        "2",
                                        "DEC2",
                                        13))));
    }

    private byte[] cover() throws IOException {
        return table(
                TurbovegLayout.ABUNDANCE,
                Stream.of("1 10 50 4", "2 12 2 6", "1 11 9X 6", "2 10 7 6", "1 10 20 6")
                        .map(row -> row.split(" "))
                        .<Map<String, ?>>map(row -> Map.of(
                                "RELEVE_NR",
                                Integer.valueOf(row[0]),
                                "SPECIES_NR",
                                Integer.valueOf(row[1]),
                                "COVER_CODE",
                                row[2],
                                "LAYER",
                                Integer.valueOf(row[3])))
                        .sorted(Comparator.comparing(row -> (Integer) row.get("RELEVE_NR")))
                        .toList());
    }

    private byte[] table(List<String> layout, List<Map<String, ?>> rows) throws IOException {
        Path file = Files.createTempFile(folder, "table", ".dbf");
        try (DbfOutput table = new DbfOutput(file, layout)) {
            rows.forEach(table::row);
        }
        return Files.readAllBytes(file);
    }
}
