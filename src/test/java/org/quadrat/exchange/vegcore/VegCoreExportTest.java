package org.quadrat.exchange.vegcore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quadrat.exchange.AwkwardProject;
import org.quadrat.testing.Download;
import org.quadrat.testing.SharedData;

@QuarkusTest
class VegCoreExportTest {
    @Test
    void everyHeadingIsATermOfTheDictionary() throws IOException {
        List<String> terms = Files.readAllLines(SharedData.path("../reference/vegcore-dictionary.txt")).stream()
                .map(line -> line.replace("¶", "").strip())
                .toList();

        assertThat(Download.of(AwkwardProject.shared().export("vegcore.csv"))
                        .rows()
                        .get(0)
                        .keySet())
                .isSubsetOf(terms);
    }

    @Test
    void neitherATraceNorAnAbsenceIsWrittenAsACover() {
        assertThat(Download.of(AwkwardProject.shared().export("vegcore.csv")).rows())
                .hasSize(7)
                .extracting("originalTaxonName", "occurrenceStatus", "coverPercent", "occurrenceRemarks")
                .contains(
                        tuple("007", "present", "", "trace"),
                        tuple("Picea glauca", "absent", "", ""),
                        tuple("Salix pulchra", "present", "5", "dead"),
                        tuple("'" + AwkwardProject.FORMULA, "present", "100", ""));
    }
}
