package org.quadrat.submission.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.catalog.Table;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.Outcome;
import org.quadrat.testing.TestArchive;

@QuarkusTest
class DoubtfulCellsTest {
    @Test
    void marksForMissingValuesAreWarnedOfAndStillPublish() {
        TestArchive.withChecklist();
        Outcome outcome = TestArchive.command("validate", "src/test/resources/cases/missing-markers");

        assertThat(outcome.status()).isZero();
        assertThat(outcome.out().lines().filter(line -> line.contains("missing value, clear the cell")))
                .satisfiesExactly(
                        line -> assertThat(line).contains("depth_water_cm “-9999”"),
                        line -> assertThat(line).contains("depth_moss_duff_cm “9999”"),
                        line -> assertThat(line).contains("temperature_deg_c “-9999”"),
                        line -> assertThat(line).contains("temperature_deg_c “-99”"));
    }

    @Test
    void everyMeasurementHasAPlausibleRangeOrANarrowOne() {
        assertThat(Stream.of(Table.values())
                        .filter(table -> table != Table.PROJECT)
                        .flatMap(table -> table.fields().stream()))
                .filteredOn(field -> field.type().isNumeric() && field.plausible() == null)
                .filteredOn(field ->
                        !field.name().equals("record_number") && !field.name().equals("value_number"))
                .allMatch(field -> field.min() != null
                        && field.max() != null
                        && field.max().intValue() <= (field.name().matches("(aspect|direction)_deg") ? 360 : 180));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            soil_metrics     | temperature_deg_c | 85     | is rarely outside -40 to 60
            soil_metrics     | conductivity_mus  | 9999.9 | stored as a real measurement
            soil_metrics     | measure_depth_cm  | -9999  | cannot be below 0. If it stands for a missing value
            tree_structure   | height_cm         | 300 m  | is rarely outside 0 to 12,000
            tree_structure   | height_cm         | 300%   | is no percent
            tree_structure   | height_cm         | 3 kg   | Write a number
            site_visit       | observe_date      | Jul-2019 | only part of a date
            site_visit       | observe_date      | 4-Jul  | only part of a date
            site             | site_code         | 1E+05  | a number that a spreadsheet rewrote
            project          | project_name      | #REF!  | a spreadsheet's error
            """)
    void aDoubtfulCellIsAFinding(String table, String field, String cell, String message, @TempDir Path folder) {
        TestArchive.withChecklist();
        Path dataset = new InventedPlots("doubtful")
                .set(Table.named(table).orElseThrow(), 0, field, cell)
                .writeTo(folder);

        assertThat(TestArchive.command("validate", dataset.toString()).out().lines())
                .anyMatch(line -> line.contains(field + " “" + cell + "”") && line.contains(message));
    }

    @Test
    void turbovegXmlIsNamedWithWhatToSend() {
        assertThat(TestArchive.command("validate", "src/test/resources/cases/turboveg.xml")
                        .out())
                .contains("The file is Turboveg XML", "Send a zip of the Turboveg 2 database");
    }
}
