package org.quadrat.exchange.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.exchange.AwkwardProject;
import org.quadrat.testing.Download;

@QuarkusTest
class MatrixExportTest {

    @Test
    void rKeepsEmptyVisitsAndGetsNumbersForClasses(@TempDir Path folder) {
        Download.of(AwkwardProject.shared().export("vegan.zip") + "&value=Braun-Blanquet")
                .unzipTo(folder);

        assertThat(Download.run(folder, "Rscript", "-e", "source('load.R'); cat(rowSums(species), long$value)"))
                .endsWith("106.35 37.5 0 r 2b 5 3");
    }

    @Test
    void aTraceIsPresentAndNeitherDeadPlantsNorAbsencesAre() {
        AwkwardProject project = AwkwardProject.shared();

        assertThat(Download.of(project.export("matrix.csv")).text().lines())
                .startsWith(
                        "site_visit_code,Betula nana,Empetrum nigrum,Moss,Salix pulchra",
                        project.rareVisit() + ",0.1,0,12.625,100")
                .hasSize(4);
    }

    @Test
    void juiceGetsALineForEachTaxonAndNoCommaWithinAValue() {
        Map<String, Download> files =
                Download.of(AwkwardProject.shared().export("juice.zip")).files();

        assertThat(files.get("quadrat_table.txt").text().split("\r\n"))
                .containsExactly(
                        "Plots of xch_shared; <b>& co",
                        "Number of releves: 3",
                        "",
                        ",1,2,3",
                        "Betula nana,0.1,,",
                        "Empetrum nigrum,,30,",
                        "Moss,12.625,,",
                        "Salix pulchra,100,,");
        List<Map<String, String>> header = files.get("quadrat_header.txt").rows();
        assertThat(files.get("quadrat_header.txt").text())
                .startsWith("Table number,Releve number,")
                .doesNotContain("\"");
        assertThat(header).hasSize(3);
        assertThat(header.get(1)).containsEntry("deg_lon", "173.1").containsEntry("veg_observer", "Zoe Observer");
    }
}
