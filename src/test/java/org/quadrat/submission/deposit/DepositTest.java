package org.quadrat.submission.deposit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadrat.testing.OwnerSql.rows;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.catalog.Table;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.Outcome;
import org.quadrat.testing.PackagedPortal;
import org.quadrat.testing.SampleData;
import org.quadrat.testing.SharedData;
import org.quadrat.testing.SourceFiles;
import org.quadrat.testing.TestArchive;

@QuarkusTest
class DepositTest {
    @TempDir
    Path folder;

    private static InventedPlots revisiting(String code, String host) {
        return new InventedPlots(code)
                .copy(
                        Table.SITE_VISIT,
                        0,
                        "site_visit_code",
                        host + "-B_20190801",
                        "site_code",
                        host + "-B",
                        "observe_date",
                        "2019-08-01");
    }

    private Path deposit(InventedPlots... projects) throws IOException {
        TestArchive.withChecklist();
        Path[] folders = Stream.of(projects).map(plots -> plots.writeTo(folder)).toArray(Path[]::new);
        return MockDeposit.write(SampleData.checklist(), folder.resolve("deposit"), folders);
    }

    private static List<String> stored(String prefix) {
        return rows("SELECT project_code FROM project WHERE starts_with(project_code, ?) ORDER BY 1", prefix);
    }

    @Test
    void aBadRowKeepsOutOnlyItsProjectAndThoseThatNeedItsSites() throws IOException {
        Path deposit = deposit(
                revisiting("dep_early", "dep_late")
                        .set(Table.SITE_VISIT, 2, "site_visit_code", "dep_late-B_20190802")
                        .set(Table.SITE_VISIT, 2, "observe_date", "2019-08-02"),
                revisiting("dep_needy", "dep_bad"),
                new InventedPlots("dep_bad").set(Table.SOIL_METRICS, 0, "ph", "15.5"),
                revisiting("dep_late", "dep_ring"),
                revisiting("dep_ring", "dep_late"));

        Outcome first = TestArchive.command("import", "--legacy", deposit.toString());

        assertThat(first.status()).isOne();
        assertThat(first.out())
                .contains(
                        "soil_metrics.csv, row", "visits sites of dep_bad, which was refused", "dep_late with dep_ring")
                .contains("Refused for errors: dep_bad, dep_needy.", "Not read: akveg_vignette.Rmd");
        assertThat(stored("dep_")).containsExactly("dep_early", "dep_late", "dep_ring");

        Path metrics = deposit.resolve("soil_metrics.csv");
        Files.writeString(metrics, Files.readString(metrics).replace("15.5", "5.5"));
        assertThat(TestArchive.command("import", "--legacy", deposit.toString())
                        .orThrow()
                        .out())
                .contains("Published 2 projects");
        assertThat(rows("SELECT citation_long FROM project_citations WHERE project_code = 'dep_bad'"))
                .containsExactly("An invented report on dep_bad.");
    }

    @Test
    void rowsThatCannotBePlacedAreNeverGivenToAnotherProject() throws IOException {
        Path deposit = deposit(
                new InventedPlots("mix_a"),
                new InventedPlots("mix_b").copy(Table.SITE_VISIT, 0, "site_visit_code", "mix_a-A_20190714"),
                new InventedPlots("mix_c").copy(Table.VEGETATION_COVER, 0, "site_visit_code", "mix_nowhere"),
                new InventedPlots("mix_d"));
        Path tussocks = deposit.resolve("whole_tussock_cover.csv");
        Files.writeString(tussocks, Files.readString(tussocks).strip() + ",stray\n");

        Outcome outcome = TestArchive.command("import", "--legacy", deposit.toString());

        assertThat(outcome.out()).contains("cannot be told apart", "belong to no project", "mix_nowhere", "stray");
        assertThat(stored("mix_")).containsExactly("mix_c");
    }

    @Test
    void anEmptyArchiveTakesASliceOfTheRealDataWithOneCommand() throws Exception {
        Path real = SharedData.path("akveg-2020");
        Path project = real.resolve("projects/nps_sitka_2012");
        Path deposit = MockDeposit.write(real.resolve("taxonomy.csv"), folder, project);

        try (PackagedPortal portal = new PackagedPortal().run("import", "--legacy", deposit.toString());
                Connection archive = portal.database().asOwner();
                ResultSet found = archive.createStatement().executeQuery("""
                        SELECT concat_ws('|', (SELECT count(*) FROM taxon_all), (SELECT count(*) FROM vegetation_cover),
                            (SELECT count(*) FROM project_citations),
                            (SELECT string_agg(term, ',' ORDER BY term) FROM database_dictionary WHERE definition ~ '[Ii]nvented'))""")) {
            found.next();
            int cover = new SourceFiles(real.resolve("taxonomy.csv"), project)
                    .of(Table.VEGETATION_COVER)
                    .size();
            assertThat(found.getString(1)).isEqualTo("16761|" + cover + "|1|aerial,invented dampness");
        }
    }
}
