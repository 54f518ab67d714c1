package org.quadrat.submission.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadrat.catalog.Table.GROUND_COVER;
import static org.quadrat.catalog.Table.PROJECT;
import static org.quadrat.catalog.Table.SITE;
import static org.quadrat.catalog.Table.SITE_VISIT;
import static org.quadrat.catalog.Table.VEGETATION_COVER;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrat.catalog.Table;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Place;
import org.quadrat.submission.finding.Problem;
import org.quadrat.submission.finding.Severity;
import org.quadrat.submission.publish.OperatorImport;
import org.quadrat.submission.reading.Dataset;
import org.quadrat.submission.reading.DatasetReader;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.TestArchive;

@QuarkusTest
class RulesTest {
    @Inject
    OperatorImport importer;

    @Inject
    DatasetReader reader;

    Path folder;

    final InventedPlots plots = new InventedPlots("rules");

    @BeforeEach
    void load(@TempDir Path temporary) {
        folder = temporary;
        TestArchive.withChecklist();
    }

    List<Finding> findings(InventedPlots dataset, boolean legacy) {
        try (Dataset files = reader.read(dataset.writeTo(folder))) {
            return TestArchive.asOperator(
                            () -> importer.validate(files.draft(), new OperatorImport.Options(false, legacy, false)))
                    .findings()
                    .list();
        }
    }

    List<Problem> problems() {
        return findings(plots, false).stream().map(Finding::problem).toList();
    }

    @Test
    void aCleanDatasetHasNoFinding() {
        assertThat(problems()).isEmpty();
    }

    @ParameterizedTest(name = "{0}.{1} = {2}: {3}")
    @CsvSource(delimiter = '|', textBlock = """
            PROJECT                | project_name        |                       | MISSING_VALUE              | ERROR
            PROJECT                | year_start          | soon                  | WRONG_TYPE                 | ERROR
            PROJECT                | year_start          | 2019.5                | WRONG_TYPE                 | ERROR
            PROJECT                | year_end            | 2018                  | YEARS_REVERSED             | ERROR
            PROJECT                | year_end            | -999                  | FINISHED_WITHOUT_END       | WARNING
            PROJECT                | private             | maybe                 | WRONG_TYPE                 | ERROR
            PROJECT                | funder              | Invented Trust        | NEW_TERM                   | WARNING
            PROJECT                | manager             | Invented Observer 77  | NEW_TERM                   | WARNING
            SITE                   | establishing_project_code | other           | UNKNOWN_PARENT             | ERROR
            SITE                   | latitude_dd         | 45.2                  | OUTSIDE_REGION             | ERROR
            SITE                   | longitude_dd        | -100                  | OUTSIDE_REGION             | ERROR
            SITE                   | longitude_dd        | 149.9                 | LONGITUDE_SIGN             | ERROR
            SITE                   | latitude_dd         | 64.12345678912        | ROUNDED                    | WARNING
            SITE                   | h_datum             | Tokyo                 | UNKNOWN_DATUM              | ERROR
            SITE                   | h_datum             | NAD27                 | COORDINATES_TRANSFORMED    | WARNING
            SITE                   | plot_dimensions_m   | 13 x 7                | NEW_TERM                   | WARNING
            SITE                   | plot_dimensions_m   | large                 | UNKNOWN_TERM               | ERROR
            SITE_VISIT             | site_code           | nowhere               | UNKNOWN_PARENT             | ERROR
            SITE_VISIT             | project_code        | other                 | UNKNOWN_PARENT             | ERROR
            SITE_VISIT             | observe_date        | 2999-07-14            | IMPOSSIBLE_DATE            | ERROR
            SITE_VISIT             | observe_date        | 1899-07-14            | IMPOSSIBLE_DATE            | ERROR
            SITE_VISIT             | observe_date        | 2021-07-14            | OUTSIDE_PROJECT_YEARS      | WARNING
            SITE_VISIT             | observe_date        | 2019-11-14            | OUT_OF_SEASON              | WARNING
            VEGETATION_COVER       | site_visit_code     | nothing_20190714      | UNKNOWN_PARENT             | ERROR
            VEGETATION_COVER       | cover_percent       |                       | MISSING_VALUE              | ERROR
            VEGETATION_COVER       | cover_percent       | NULL                  | MISSING_VALUE              | ERROR
            VEGETATION_COVER       | cover_percent       | 100.1                 | OUT_OF_RANGE               | ERROR
            VEGETATION_COVER       | cover_percent       | -1                    | OUT_OF_RANGE               | ERROR
            VEGETATION_COVER       | cover_percent       | <1                    | COVER_BELOW_ONE            | ERROR
            VEGETATION_COVER       | cover_percent       | 1.23456               | ROUNDED                    | WARNING
            VEGETATION_COVER       | cover_type          | total cover           | OLD_TERM                   | WARNING
            VEGETATION_COVER       | name_original       | Salix pulcra          | UNKNOWN_NAME               | ERROR
            VEGETATION_COVER       | name_adjudicated    | Salix zzzensis        | UNKNOWN_NAME               | ERROR
            ABIOTIC_TOP_COVER      | abiotic_element     | biotic                | NOT_ABIOTIC                | ERROR
            ABIOTIC_TOP_COVER      | cover_percent       | T                     | WRONG_TYPE                 | ERROR
            WHOLE_TUSSOCK_COVER    | cover_type          | top foliar cover      | FOLIAR_TUSSOCK_COVER       | WARNING
            GROUND_COVER           | cover_percent       | 89.4                  | GROUND_NOT_100             | ERROR
            GROUND_COVER           | cover_percent       | 90.6                  | GROUND_NOT_100             | ERROR
            GROUND_COVER           | ground_element      | soil                  | ABIOTIC_ONLY_ELEMENT       | WARNING
            STRUCTURAL_GROUP_COVER | cover_type          | top canopy cover      | TOP_COVER_TYPE             | ERROR
            TREE_STRUCTURE         | cover_type          | top foliar cover      | TOP_COVER_TYPE             | ERROR
            TREE_STRUCTURE         | number_stems        | -2                    | OUT_OF_RANGE               | ERROR
            TREE_STRUCTURE         | number_stems        | 40000                 | OUT_OF_RANGE               | ERROR
            SHRUB_STRUCTURE        | height_cm           | -5                    | OUT_OF_RANGE               | ERROR
            SHRUB_STRUCTURE        | cover_type          | NULL                  | COVER_WITHOUT_TYPE         | WARNING
            ENVIRONMENT            | moisture_regime     | soggy                 | UNKNOWN_TERM               | ERROR
            ENVIRONMENT            | geomorphology       | estuary               | UNKNOWN_TERM               | ERROR
            ENVIRONMENT            | depth_water_cm      | -20                   | WATER_DISAGREES            | WARNING
            SOIL_METRICS           | ph                  | 14.1                  | OUT_OF_RANGE               | ERROR
            SOIL_METRICS           | ph                  | 2.9                   | VERY_ACID                  | WARNING
            SOIL_HORIZONS          | depth_lower_cm      | -4                    | DEPTHS_REVERSED            | ERROR
            SOIL_HORIZONS          | thickness_cm        | 12                    | THICKNESS_DISAGREES        | WARNING
            SOIL_HORIZONS          | depth_extend        | TRUE                  | EXTENDS_ABOVE_DEEPEST      | WARNING
            """)
    void aBadCellIsReportedWithItsFileRowAndColumn(
            Table table, String field, String value, Problem problem, Severity severity) {
        plots.set(table, 0, field, Objects.toString(value, ""));

        assertThat(findings(plots, false))
                .filteredOn(finding -> finding.problem() == problem)
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.severity()).isEqualTo(severity);
                    assertThat(finding.place()).isEqualTo(new Place(table, table.tableName() + ".csv", 2));
                    assertThat(finding.column()).isEqualTo(field);
                    assertThat(finding.message()).isNotBlank();
                });
    }

    @ParameterizedTest(name = "{0}[{1}].{2} = {3}: {4}")
    @CsvSource(delimiter = '|', textBlock = """
            SITE_VISIT    | 0 | observe_date         | 2019-07-16 | VISIT_CODE_MISMATCH
            ENVIRONMENT   | 0 | disturbance_severity | high       | DETAIL_WITHOUT_DISTURBANCE
            ENVIRONMENT   | 0 | disturbance_time_y   | 4          | DETAIL_WITHOUT_DISTURBANCE
            SOIL_HORIZONS | 1 | cobble_percent       | 50         | ROCK_OVER_100
            SOIL_HORIZONS | 1 | depth_upper_cm       | 12         | HORIZON_GAP
            SOIL_HORIZONS | 1 | depth_upper_cm       | 8          | HORIZON_GAP
            """)
    void cellsThatDisagreeAreWarnedOf(Table table, int row, String field, String value, Problem problem) {
        plots.set(table, row, field, value);

        assertThat(findings(plots, false))
                .noneMatch(Finding::isError)
                .extracting(Finding::problem)
                .contains(problem);
    }

    @ParameterizedTest(name = "{0}.{1} = {2}")
    @CsvSource(delimiter = '|', textBlock = """
            SITE              | longitude_dd    | 173.2
            SITE              | h_datum         | 4269
            SITE_VISIT        | site_visit_code |
            VEGETATION_COVER  | cover_percent   | -999
            VEGETATION_COVER  | cover_type      | 1
            VEGETATION_COVER  | name_original   | salix  PULCHRA
            ABIOTIC_TOP_COVER | abiotic_element | WA
            ABIOTIC_TOP_COVER | cover_percent   | -999
            GROUND_COVER      | cover_percent   | 89.5
            GROUND_COVER      | cover_percent   | 90.5
            ENVIRONMENT       | drainage        | NA
            ENVIRONMENT       | drainage        | -999
            """)
    void theseAreFine(Table table, String field, String value) {
        plots.set(table, 0, field, Objects.toString(value, ""));

        assertThat(problems()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(
            names = {
                "TREE_STRUCTURE",
                "SHRUB_STRUCTURE",
                "STEM",
                "VISIT_DISTURBANCE",
                "VOUCHER",
                "PHOTO",
                "PROJECT_CITATIONS"
            },
            mode = EnumSource.Mode.EXCLUDE)
    void aRepeatedKeyNamesBothRows(Table table) {
        assertThat(findings(plots.withEveryTable().copy(table, 0), false))
                .filteredOn(finding -> finding.problem() == Problem.REPEATED_KEY)
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.other().row()).isEqualTo(2);
                    assertThat(finding.message())
                            .startsWith("Rows 2 and " + finding.place().row());
                });
    }

    @Test
    void liveAndDeadRowsOfOneTaxonAreNoRepeat() {
        plots.copy(VEGETATION_COVER, 0, "dead_status", "TRUE");

        assertThat(problems()).isEmpty();
    }

    @Test
    void aValuePastItsLengthIsRefused() {
        plots.set(PROJECT, 0, "project_description", "x".repeat(501));

        assertThat(problems()).containsExactly(Problem.TOO_LONG);
    }

    @Test
    void swappedCoordinatesAreNotRepaired() {
        plots.set(SITE, 0, "latitude_dd", "-149.9").set(SITE, 0, "longitude_dd", "61.2");

        assertThat(problems()).containsExactly(Problem.COORDINATES_SWAPPED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"27-Aug", "2019-08-27"})
    void aCodeThatASpreadsheetMayHaveRewrittenIsWarnedOf(String code) {
        plots.copy(SITE, 0, "site_code", code, "longitude_dd", "-149");

        assertThat(problems()).containsExactly(Problem.CODE_LOOKS_LIKE_DATE);
    }

    @Test
    void twoSitesAtOnePointAreWarnedOf() {
        plots.copy(SITE, 0, "site_code", "rules-C");

        assertThat(problems()).containsExactly(Problem.SITES_COINCIDE);
    }

    @Test
    void aVisitWithNoCoverIsWarnedOf() {
        plots.drop(VEGETATION_COVER, 2);

        assertThat(problems()).containsExactly(Problem.VISIT_WITHOUT_COVER);
    }

    @Test
    void onlyTopCoverHasACeiling() {
        plots.set(VEGETATION_COVER, 1, "cover_percent", "70");
        assertThat(problems()).isEmpty();

        plots.set(VEGETATION_COVER, 0, "cover_type", "top foliar cover")
                .set(VEGETATION_COVER, 1, "cover_type", "top foliar cover");
        assertThat(problems()).containsExactly(Problem.TOP_COVER_OVER_100);
    }

    @Test
    void abioticCoverCannotPass100() {
        plots.copy(Table.ABIOTIC_TOP_COVER, 0, "abiotic_element", "soil", "cover_percent", "91");

        assertThat(problems()).containsExactly(Problem.ABIOTIC_OVER_100);
    }

    @Test
    void aLegacyDatasetMayHaveUnknownTermsAndWrongTotals() {
        plots.set(GROUND_COVER, 0, "cover_percent", "50").set(SITE_VISIT, 0, "structural_class", "invented thicket");

        assertThat(findings(plots, true))
                .noneMatch(Finding::isError)
                .extracting(Finding::problem)
                .containsExactlyInAnyOrder(Problem.GROUND_NOT_100, Problem.NEW_TERM);
    }

    @Test
    void aPublishedVisitAtTheSamePlaceAndDateIsWarnedOf() {
        InventedPlots published = new InventedPlots("rules_twin");
        TestArchive.command("import", published.writeTo(folder).toString()).orThrow();
        plots.set(SITE, 0, "latitude_dd", published.row(SITE, 0).get("latitude_dd"));

        assertThat(findings(plots, false)).singleElement().satisfies(finding -> {
            assertThat(finding.problem()).isEqualTo(Problem.VISIT_ALREADY_PUBLISHED);
            assertThat(finding.message()).contains(published.visit());
        });
    }
}
