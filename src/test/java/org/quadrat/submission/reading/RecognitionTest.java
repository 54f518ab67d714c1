package org.quadrat.submission.reading;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.quadrat.submission.reading.Uploads.COVER_HEADER;
import static org.quadrat.submission.reading.Uploads.read;
import static org.quadrat.submission.reading.Uploads.utf8;
import static org.quadrat.submission.reading.Uploads.zip;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Problem;
import org.quadrat.submission.reading.Uploads.Result;
import org.quadrat.tabular.value.DateOrder;
import org.quadrat.tabular.value.DecimalMark;

class RecognitionTest {
    private static Result readHeader(String name, String header) {
        return read(name, utf8(header + "\n" + header.replaceAll("[^,]+", "x")));
    }

    @ParameterizedTest
    @EnumSource(Table.class)
    void everyTableIsKnownByItsColumnsInEverySpelling(Table table) {
        List<Function<Field, String>> styles = List.of(
                Field::name,
                Field::labelWithUnit,
                field -> field.name().toUpperCase(Locale.ROOT) + " ",
                field -> field.name().replace('_', '\u00A0'),
                field -> field.spellings().stream().findFirst().orElse(field.name()));
        for (var style : styles) {
            String header = table.fields().stream().map(style).collect(joining(","));
            // By their labels alone, abiotic and ground cover are alike.
            Result result = readHeader(header.contains("Element") ? table.label() : "site.csv", header);

            assertThat(result.findings()).isEmpty();
            assertThat(result.tables()).containsExactly(table);
            assertThat(result.rows())
                    .containsExactly("2: x" + "|x".repeat(table.fields().size() - 1));
            assertThat(result.conventions().get(0).units()).isEmpty();
        }
    }

    @Test
    void aSheetOfAkvegsWithFurtherColumnsIsNotTakenForATableBesideThem() {
        assertThat(readHeader("a.csv", COVER_HEADER + ",layer,subplot,remarks").tables())
                .containsExactly(Table.VEGETATION_COVER);
        assertThat(readHeader("a.csv", "site_code,latitude,longitude,elevation,slope,aspect,remarks")
                        .tables())
                .containsExactly(Table.SITE);
        assertThat(readHeader("disturbance.csv", "site_visit_code,disturbance,disturbance_severity")
                        .tables())
                .containsExactly(Table.ENVIRONMENT);
        assertThat(readHeader("visit_disturbance.csv", "site_visit_code,disturbance,disturbance_severity")
                        .tables())
                .containsExactly(Table.VISIT_DISTURBANCE);
    }

    @Test
    void theNameOnlyBreaksATie() {
        assertThat(readHeader("07_ground.csv", "site_visit_code,element,cover").tables())
                .containsExactly(Table.GROUND_COVER);
        assertThat(readHeader("abiotic.csv", "site_visit_code,element,cover").tables())
                .containsExactly(Table.ABIOTIC_TOP_COVER);
        assertThat(readHeader("data.csv", "site_visit_code,element,cover").problems())
                .containsExactly(Problem.UNKNOWN_TABLE);
        assertThat(readHeader("readme.csv", COVER_HEADER).tables()).containsExactly(Table.VEGETATION_COVER);
    }

    @Test
    void theDerivedColumnsOfDownloadsAreIgnoredSilently() {
        Result visits = readHeader(
                "a.csv",
                "site_visit_code,project_code,site_code,data_tier,scope_vascular,scope_bryophyte,scope_lichen,perspective,"
                        + "cover_method,plot_dimensions_m,observe_date,latitude_dd,longitude_dd,structural_class,homogeneous");
        Result cover = readHeader("a.csv", "code_accepted,name_accepted," + COVER_HEADER);

        assertThat(visits.tables()).containsExactly(Table.SITE_VISIT);
        assertThat(visits.findings()).isEmpty();
        assertThat(cover.tables()).containsExactly(Table.VEGETATION_COVER);
        assertThat(cover.findings()).isEmpty();
    }

    @Test
    void missingRepeatedAndUnknownColumnsAreOneFindingEach() {
        assertThat(readHeader("a.csv", "site_visit_code,site_visit_id,name_original,cover_type,cover_percent,Remarks")
                        .findings())
                .extracting(Finding::problem, Finding::column)
                .containsExactly(
                        tuple(Problem.MISSING_COLUMN, "dead_status"),
                        tuple(Problem.REPEATED_COLUMN, "site_visit_code"),
                        tuple(Problem.UNKNOWN_COLUMN, "Remarks"));
    }

    @Test
    void aVisitNeedsNoCode() {
        assertThat(readHeader("a.csv", "site_code,observe_date").findings())
                .extracting(Finding::column)
                .contains("project_code")
                .doesNotContain("site_visit_code");
    }

    @Test
    void aUnitInAHeadingIsPassedOn() {
        Result result =
                readHeader("a.csv", "visit,species,crown_class,Height (m),mean_dbh_in,Cover [%],mean_tree_age (y)");

        assertThat(result.findings()).isEmpty();
        assertThat(result.conventions().get(0).units()).isEqualTo(Map.of("height_cm", "m", "mean_dbh_cm", "in"));
    }

    @Test
    void companionsOfTheTablesArePassedOver() throws IOException {
        Result result = read(
                "a.zip",
                zip(Map.of(
                        "cover.csv", utf8(COVER_HEADER + "\nA,Salix,top,F,5"),
                        "names.csv", utf8("taxon_name,taxon_accepted\nSalix,Salix"),
                        "database_schema.csv", utf8("table,field\nsite_visit,site_code"),
                        "README.md", utf8("\"An open quote\nand more"),
                        "datapackage.json", utf8("{\"name\": \"a\"}"),
                        "report.pdf", utf8("%PDF-1.4"))));

        assertThat(result.tables()).containsExactly(Table.VEGETATION_COVER);
        assertThat(result.problems()).hasSize(5).containsOnly(Problem.FILE_SKIPPED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A;12,5;1,250   | COMMA
            A;12.5;1,250   | POINT
            A;5;1,250      |
            A;12.5;2,5     |
            A;5,125;1,250  | COMMA
            A,"5,5",1.250  |
            """)
    void theDecimalMarkIsSettledByOtherCells(String row, DecimalMark expected) {
        String header = "site_visit_code;ph;conductivity_mus\n".replace(';', row.charAt(1));

        assertThat(read(header + row).conventions().get(0).decimalMark()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "A, 7/14/2019, MONTH_FIRST", "A, 14/7/2019, DAY_FIRST", "A_20190304, 2019-07-14, MONTH_FIRST",
        "A_20190403, 5/5/2019, DAY_FIRST", "A, 5/6/2019,", "A_20190101, 5/6/2019,"
    })
    void theDateOrderIsSettledByAnotherRowOrTheVisitCode(String code, String otherDate, DateOrder expected) {
        Result result = read("site_visit_code,observe_date\n" + code + ",03/04/2019\nB," + otherDate);

        assertThat(result.conventions().get(0).dateOrder()).isEqualTo(expected);
    }
}
