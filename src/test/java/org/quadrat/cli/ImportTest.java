package org.quadrat.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.quadrat.testing.OwnerSql.rows;
import static org.quadrat.testing.OwnerSql.value;
import static org.quadrat.testing.TestArchive.command;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.catalog.Table;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.LocalServices;
import org.quadrat.testing.Outcome;
import org.quadrat.testing.SourceFiles;
import org.quadrat.testing.Tags;
import org.quadrat.testing.TestArchive;

@QuarkusTest
@Tag(Tags.QUICK)
class ImportTest {

    /** The lock holds the first dataset back until the second has been checked against an archive without it. */
    @ParameterizedTest
    @CsvSource({"clash, This code is taken", "revisit, 0 errors", "term, '0 errors, 0 warnings'"})
    void eachDatasetIsJudgedAgainstThoseBeforeItInTheSameCommand(String relation, String verdict, @TempDir Path folder)
            throws Exception {
        TestArchive.withChecklist();
        String code = "order_" + relation;
        InventedPlots first =
                new InventedPlots(code).set(Table.SITE_VISIT, 0, "veg_observer", "Invented Crew " + relation);
        InventedPlots second = new InventedPlots(code + "_2")
                .only(Table.PROJECT, Table.SITE, Table.SITE_VISIT, Table.VEGETATION_COVER);
        switch (relation) {
            case "clash" -> second.copy(Table.SITE, 0, "site_code", code + "-A", "longitude_dd", "-149");
            case "revisit" -> second.set(Table.SITE_VISIT, 1, "site_code", code + "-A");
            default -> second.set(Table.SITE_VISIT, 0, "veg_observer", "invented crew " + relation);
        }
        CompletableFuture<Outcome> importing;
        try (Connection locker = LocalServices.database().asOwner();
                Connection watcher = LocalServices.database().asApplication()) {
            locker.setAutoCommit(false);
            locker.createStatement().execute("LOCK soil_horizons IN SHARE MODE");
            importing = CompletableFuture.supplyAsync(
                    () -> TestArchive.command(
                            "import",
                            first.writeTo(folder).toString(),
                            second.writeTo(folder).toString()),
                    work -> new Thread(work).start());
            Awaitility.await()
                    .pollInSameThread()
                    .atMost(Duration.ofSeconds(30))
                    .until(() -> watcher.createStatement().executeQuery("""
                            SELECT FROM pg_stat_activity WHERE datname = current_database() AND usename = current_user AND pid <> pg_backend_pid()
                            HAVING count(*) FILTER (WHERE wait_event_type = 'Lock') = 1 AND count(*) FILTER (WHERE state <> 'idle') = 1""").next());
        }

        assertThat(StringUtils.substringAfter(importing.join().out(), "[2/2]")).contains(verdict);
    }

    Path folder;

    @BeforeEach
    void load(@TempDir Path temporary) {
        folder = temporary;
        TestArchive.withChecklist();
    }

    String path(InventedPlots plots) {
        return plots.writeTo(folder).toString();
    }

    static String visitsOf(String project) {
        return value("SELECT count(*) FROM site_visit WHERE project_code = ?", project);
    }

    @Test
    void aFolderOfProjectsLoadsWhole() {
        TestArchive.withSampleProjects();
        String codes = SourceFiles.sample().of(Table.PROJECT).stream()
                .map(row -> row.get("project_code"))
                .collect(joining(" "));

        assertThat(value("""
                SELECT count(DISTINCT project_code), count(DISTINCT site_visit_code), count(vegetation_cover_id)
                FROM site_visit LEFT JOIN vegetation_cover USING (site_visit_code)
                WHERE project_code = ANY (string_to_array(?, ' '))
                """, codes))
                .isEqualTo(Stream.of(Table.PROJECT, Table.SITE_VISIT, Table.VEGETATION_COVER)
                        .map(table ->
                                String.valueOf(SourceFiles.sample().of(table).size()))
                        .collect(joining("|")));
    }

    @Test
    void eachDatasetIsAllOrNothing() {
        InventedPlots bad = new InventedPlots("import_bad")
                .set(Table.SOIL_METRICS, 0, "ph", "15")
                .set(Table.PROJECT, 0, "manager", "Invented Observer 91");
        new InventedPlots("import_good").writeTo(folder);
        bad.writeTo(folder);

        Outcome outcome = command("import", folder.toString());

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).contains("soil_metrics.csv, row 2, ph “15”: pH must be from 0 to 14.");
        assertThat(visitsOf("import_good")).isEqualTo("2");
        assertThat(
                        rows(
                                "SELECT FROM project WHERE project_code = 'import_bad' UNION ALL SELECT FROM personnel WHERE personnel = 'Invented Observer 91'"))
                .isEmpty();
    }

    @Test
    void aDryRunStoresNothing() {
        assertThat(command("import", "--dry-run", path(new InventedPlots("import_dry")))
                        .out())
                .contains("It would publish 1 project, 2 sites, 2 visits");

        assertThat(visitsOf("import_dry")).isEqualTo("0");
    }

    @Test
    void aPublishedProjectIsReplacedOnlyWhenAsked() {
        InventedPlots plots = new InventedPlots("import_twice");
        command("import", path(plots)).orThrow();
        plots.drop(Table.SITE, 1).drop(Table.SITE_VISIT, 1).drop(Table.VEGETATION_COVER, 2);

        assertThat(command("import", path(plots)).out()).contains("This code is taken", "--replace");
        assertThat(visitsOf("import_twice")).isEqualTo("2");

        command("import", "--replace", path(plots)).orThrow();
        assertThat(visitsOf("import_twice")).isEqualTo("1");
        assertThat(rows("SELECT site_code FROM site WHERE establishing_project_code = 'import_twice'"))
                .containsExactly("import_twice-A");
    }

    @Test
    void aReplacementKeepsSitesThatOthersRevisit() {
        InventedPlots first = new InventedPlots("import_first");
        InventedPlots revisit = new InventedPlots("import_revisit")
                .only(Table.PROJECT, Table.SITE_VISIT)
                .drop(Table.SITE_VISIT, 0)
                .set(Table.SITE_VISIT, 0, "site_code", "import_first-B")
                .set(Table.SITE_VISIT, 0, "observe_date", "2020-07-01")
                .set(Table.SITE_VISIT, 0, "site_visit_code", "");
        command("import", path(first), path(revisit)).orThrow();

        command("import", "--replace", path(first)).orThrow();
        assertThat(rows("SELECT site_visit_code FROM site_visit WHERE project_code = 'import_revisit'"))
                .containsExactly("import_first-B_20200701");

        first.drop(Table.SITE, 1).drop(Table.SITE_VISIT, 1).drop(Table.VEGETATION_COVER, 2);
        assertThat(command("import", "--replace", path(first)).out()).contains("site_in_use");
    }

    @Test
    void legacyTermsAreAdded() {
        InventedPlots plots = new InventedPlots("import_legacy")
                .set(Table.SITE_VISIT, 0, "structural_class", "invented legacy class");

        command("import", "--legacy", path(plots)).orThrow();

        assertThat(value("SELECT structural_class FROM query.site_visit WHERE site_visit_code = ?", plots.visit()))
                .isEqualTo("invented legacy class");
    }

    @Test
    void missingValuesAreNullAndAbsenceStays() {
        InventedPlots plots = new InventedPlots("import_missing")
                .set(Table.SOIL_METRICS, 0, "ph", "-999")
                .set(Table.VEGETATION_COVER, 0, "cover_percent", "-999.0");

        command("import", path(plots)).orThrow();

        assertThat(value("SELECT ph IS NULL FROM soil_metrics WHERE site_visit_code = ?", plots.visit()))
                .isEqualTo("t");
        assertThat(rows(
                        "SELECT cover_percent FROM vegetation_cover WHERE site_visit_code = ? ORDER BY 1",
                        plots.visit()))
                .containsExactly("-999", "0");
        assertThat(rows("SELECT name_original, trace FROM query.occurrence WHERE site_visit_code = ?", plots.visit()))
                .containsExactly("Picea mariana|t");
        assertThat(value("SELECT ST_SRID(geom), ST_X(geom) FROM site WHERE site_code = 'import_missing-A'"))
                .isEqualTo("4269|-147.85");
    }

    @Test
    void validateGivesJsonAndStoresNothing() {
        Outcome outcome = command(
                "validate",
                "--json",
                path(new InventedPlots("import_json").set(Table.ENVIRONMENT, 0, "moisture_regime", "mesik")));

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(JsonPath.from(outcome.out()).<Map<String, Object>>get("findings[0]"))
                .containsEntry("code", "unknown_term")
                .containsEntry("severity", "error")
                .containsEntry("file", "environment.csv")
                .containsEntry("row", 2)
                .containsEntry("column", "moisture_regime")
                .containsEntry("value", "mesik")
                .extractingByKey("message")
                .asString()
                .contains("Did you mean “mesic”");
        assertThat(visitsOf("import_json")).isEqualTo("0");
    }

    @Test
    void aPathThatIsNotThereIsAnError() {
        Outcome outcome = command("import", folder.resolve("absent").toString());

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).contains("absent");
    }
}
