package org.quadrat.submission.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadrat.submission.reading.Uploads.COVER_HEADER;
import static org.quadrat.submission.reading.Uploads.open;
import static org.quadrat.submission.reading.Uploads.read;
import static org.quadrat.submission.reading.Uploads.utf8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrat.catalog.Table;
import org.quadrat.submission.finding.Problem;
import org.quadrat.submission.reading.CrossTable.Orientation;
import org.quadrat.submission.reading.CrossTable.Zero;
import org.quadrat.submission.reading.Uploads.Result;
import org.quadrat.tabular.Dialect;
import org.quadrat.tabular.Row;

class LayoutTest {
    private static final String VISITS_BY_SPECIES = "plot,Salix,Betula\nA1,5,\nB2,0,2a\n";

    /** Stores the corrected layout as JSON and applies it to the upload opened anew, as the wizard does. */
    private static Result corrected(String text, Hints hints, UnaryOperator<Layout> correction) throws IOException {
        Layout layout = correction.apply(open(
                "a.csv", utf8(text), hints, dataset -> dataset.readings().get(0).layout()));
        ObjectMapper json = new ObjectMapper();
        Layout stored = json.readValue(json.writeValueAsString(layout), Layout.class);
        assertThat(stored).isEqualTo(layout);
        return open("a.csv", utf8(text), Hints.NONE, dataset -> {
            dataset.apply("a.csv", stored);
            return Result.of(dataset.draft());
        });
    }

    private static Result confirmed(String text, Zero zero) throws IOException {
        return corrected(
                text,
                Hints.NONE,
                layout -> layout.withCrossTable(
                                new CrossTable(layout.crossTable().orientation(), zero))
                        .withFixedValue("cover_type", "top")
                        .withFixedValue("dead_status", "F"));
    }

    @Test
    void aPreviewShowsHowPastedCellsWereRead() {
        Preview preview = open("Pasted", utf8("Title\nvisit\tph\nA\t5,5\n"), Hints.NONE, dataset -> {
            Source source = dataset.sources().get(0);
            return source.preview(source.detect(Hints.NONE));
        });

        assertThat(preview.dialect()).isEqualTo(new Dialect("UTF-8", false, '\t'));
        assertThat(preview.headerRow()).isEqualTo(2);
        assertThat(preview.headings()).containsExactly("visit", "ph");
        assertThat(preview.body()).containsExactly(new Row(3, List.of("A", "5,5")));
    }

    @Test
    void columnsCanBeMappedIgnoredAndFixed() throws IOException {
        Result result = corrected(
                "visit,plant,cover,photo\nA,Salix,5,1.jpg",
                new Hints(Table.VEGETATION_COVER, Map.of()),
                layout -> layout.withColumn(1, "name_original")
                        .withColumn(3, Layout.IGNORED)
                        .withFixedValue("cover_type", "top")
                        .withFixedValue("dead_status", "F"));

        assertThat(result.rows()).containsExactly("2: A|Salix|top|F|5");
        assertThat(result.findings()).isEmpty();
    }

    @Test
    void correctionsAreRememberedForTheNextFile() {
        Map<String, String> remembered = open("a.csv", utf8("Relevé,Acidity,Photo\nA,5,x"), Hints.NONE, dataset -> {
            Reading first = dataset.readings().get(0);
            Layout fixed = first.layout()
                    .withColumn(0, "site_visit_code")
                    .withColumn(1, "ph")
                    .withColumn(2, Layout.IGNORED);
            return first.source().preview(fixed).corrections(fixed);
        });

        Layout next = open(
                "b.csv",
                utf8("PHOTO,acidity,releve\nx,5,A"),
                new Hints(null, remembered),
                dataset -> dataset.readings().get(0).layout());

        assertThat(next.table()).isEqualTo(Table.SOIL_METRICS);
        assertThat(next.columns()).isEqualTo(Map.of(0, Layout.IGNORED, 1, "ph", 2, "site_visit_code"));
    }

    @Test
    void encodingSeparatorAndHeaderRowCanBeChosen() throws IOException {
        Result result = corrected(
                "ë:F\nB:T",
                new Hints(Table.SOIL_METRICS, Map.of(), "windows-1252", ':', 0),
                layout -> layout.withColumn(0, "site_visit_code").withColumn(1, "water_measurement"));

        assertThat(result.rows()).containsExactly("1: Ã«|F", "2: B|T");
        assertThat(result.findings()).isEmpty();
    }

    @Test
    void aSheetCanBeSkipped() throws IOException {
        Result result = corrected(COVER_HEADER + "\nA,Salix,top,F,5", Hints.NONE, layout -> layout.withSkipped(true));

        assertThat(result.tables()).isEmpty();
        assertThat(result.problems()).containsExactly(Problem.FILE_SKIPPED, Problem.NO_ROWS);
    }

    @Test
    void aLayoutThatFitsNothingGivesFindings() throws IOException {
        String text = COVER_HEADER + "\nA,Salix,top,F,5";

        assertThat(corrected(
                                text,
                                Hints.NONE,
                                layout -> layout.withColumn(0, "nonsense").withColumn(-1, "dead_status"))
                        .problems())
                .contains(Problem.MISSING_COLUMN, Problem.UNKNOWN_COLUMN);
        assertThat(corrected(text, new Hints(null, Map.of(), "no such", null, null), layout -> layout)
                        .problems())
                .containsExactly(Problem.UNREADABLE_FILE);
    }

    @Test
    void aWideTableIsOfferedAndGivesNoRowsUntilConfirmed() {
        Result result = read(VISITS_BY_SPECIES);

        assertThat(result.problems()).containsExactly(Problem.CROSS_TABLE);
        assertThat(result.rows()).isEmpty();
    }

    @Test
    void theContributorSaysWhatZeroMeans() throws IOException {
        assertThat(confirmed(VISITS_BY_SPECIES, Zero.TRACE).rows())
                .containsExactly("2: A1|Salix|top|F|5", "3: B2|Salix|top|F|0", "3: B2|Betula|top|F|2a");
        assertThat(confirmed(VISITS_BY_SPECIES, Zero.ABSENT).rows()).contains("3: B2|Salix|top|F|-999");
        assertThat(confirmed(VISITS_BY_SPECIES, Zero.NO_ROW).rows())
                .containsExactly("2: A1|Salix|top|F|5", "3: B2|Betula|top|F|2a");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Species"})
    void speciesMayRunDownTheSide(String corner) throws IOException {
        Result result = confirmed("Table 1\n" + corner + ",A1,B2\nSalix,5,NA\nBetula,,+\n", Zero.TRACE);

        assertThat(result.rows()).containsExactly("3: A1|Salix|top|F|5", "4: B2|Betula|top|F|+");
        assertThat(result.findings()).isEmpty();
    }

    @Test
    void totalsAreNeitherSpeciesNorVisits() throws IOException {
        Result result = confirmed("visit,Salix,Betula,Total\nA1,5,,5\nSum,5,0,5", Zero.TRACE);

        assertThat(result.rows()).containsExactly("2: A1|Salix|top|F|5");
        assertThat(result.problems()).containsExactly(Problem.TOTALS_IGNORED);
    }

    @Test
    void aHeaderFarDownCanBeChosen() throws IOException {
        Result result = corrected(
                "Note\n".repeat(99) + COVER_HEADER + "\nA,Salix,top,F,5",
                new Hints(null, Map.of(), null, null, 100),
                layout -> layout);

        assertThat(result.rows()).containsExactly("101: A|Salix|top|F|5");
    }

    @Test
    void groundCoverCanBeWideToo() throws IOException {
        Result result = corrected(
                "visit,water,biotic\nA,0,100",
                new Hints(Table.GROUND_COVER, Map.of()),
                layout -> layout.withCrossTable(new CrossTable(Orientation.VISITS_BY_SPECIES, Zero.ABSENT)));

        assertThat(result.rows()).containsExactly("2: A|water|0", "2: A|biotic|100");
    }
}
