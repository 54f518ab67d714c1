package org.quadrat.explore;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quadrat.catalog.Table;
import org.quadrat.tabular.value.Formulas;
import org.quadrat.testing.FreshDatabase;
import org.quadrat.testing.Outcome;
import org.quadrat.testing.TestArchive;

@QuarkusTest
class DownloadsRoundTripTest {
    private static final Path JAR = Path.of("target", "quarkus-app", "quarkus-run.jar");
    private static final Set<String> MISSING = Set.of("", "NULL", "NA", "-999");

    @BeforeEach
    void load() {
        TestArchive.withRealData();
    }

    @ParameterizedTest
    @EnumSource(Table.class)
    void everyCellOfTheSourceFilesComesBackOut(Table table) {
        List<Map<String, String>> source = SourceFiles.of(table);
        List<String> fields = List.copyOf(source.get(0).keySet());
        List<Map<String, String>> downloaded =
                Portal.asPublic().csv("/tables/" + table.tableName() + ".csv?" + SourceFiles.projects());

        assertThat(sorted(
                        downloaded,
                        row -> fields.stream()
                                .map(name -> Formulas.unguard(
                                        row.get(name.equals("completion") ? "project_status" : name)))))
                .isEqualTo(sorted(source, row -> fields.stream().map(name -> asKept(table, name, row.get(name)))));
    }

    @Test
    void everyNameOfTheChecklistComesBackOut() {
        List<String> columns = List.of(
                "taxon_name",
                "taxon_author",
                "taxon_status",
                "taxon_accepted",
                "taxon_family",
                "taxon_source",
                "taxon_link",
                "taxon_level",
                "taxon_category",
                "taxon_habit",
                "taxon_native",
                "taxon_non_native");
        Set<String> downloaded = new HashSet<>(sorted(
                Portal.asPublic().csv("/tables/taxonomy.csv"),
                row -> Stream.concat(Stream.of("code_akveg"), columns.stream()).map(row::get)));

        assertThat(sorted(
                        SourceFiles.checklist(),
                        row -> Stream.concat(Stream.of("taxon_code"), columns.stream())
                                .map(row::get)))
                .filteredOn(row -> !downloaded.contains(row))
                .isEmpty();
    }

    @Test
    void theDownloadsImportIntoAnEmptyArchiveAndDownloadAgainIdentically(@TempDir Path folder) throws Exception {
        assumeTrue(Files.exists(JAR), "Package the application first: ./mvnw package -DskipTests");
        Path checklist =
                Files.write(folder.resolve("taxonomy.csv"), Portal.asPublic().bytes("/tables/taxonomy.csv"));
        Path dataset = Files.createDirectory(folder.resolve("dataset"));
        for (Table table : Table.values()) {
            String file = table.tableName() + ".csv";
            Files.write(
                    dataset.resolve(file), Portal.asPublic().bytes("/tables/" + file + "?" + SourceFiles.projects()));
        }

        try (FreshDatabase empty = FreshDatabase.create()) {
            Outcome.of(quadrat(empty, "import-checklist", checklist.toString())).orThrow();
            Outcome.of(quadrat(empty, "import", dataset.toString())).orThrow();
            Portal second = new Portal(freePort(), null);
            ProcessBuilder serve = quadrat(empty, "serve").redirectErrorStream(true);
            serve.environment().put("QUADRAT_PORT", String.valueOf(second.port()));
            Process server = serve.start();
            try {
                assertThat(server.inputReader().lines().anyMatch(line -> line.contains("Listening on")))
                        .as("started")
                        .isTrue();
                assertThat(second.bytes("/tables/taxonomy.csv")).isEqualTo(Files.readAllBytes(checklist));
                for (Table table : Table.values()) {
                    String file = table.tableName() + ".csv";
                    assertThat(second.bytes("/tables/" + file))
                            .as(file)
                            .isEqualTo(Files.readAllBytes(dataset.resolve(file)));
                }
            } finally {
                server.destroyForcibly().waitFor();
            }
        }
    }

    /** Missing values become empty, and degrees keep nine decimals. Nothing else may change. */
    private static String asKept(Table table, String name, String cell) {
        if (table.field(name).type().isCoordinate() && new BigDecimal(cell).scale() > 9) {
            return new BigDecimal(cell).setScale(9, RoundingMode.HALF_UP).toPlainString();
        }
        return MISSING.contains(cell) && table != Table.VEGETATION_COVER ? "" : cell;
    }

    private static List<String> sorted(
            List<Map<String, String>> rows, Function<Map<String, String>, Stream<String>> cells) {
        return rows.stream()
                .map(row -> cells.apply(row).collect(joining("|")))
                .sorted()
                .toList();
    }

    private static ProcessBuilder quadrat(FreshDatabase database, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:TieredStopAtLevel=1",
                "-jar",
                JAR.toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder process = new ProcessBuilder(command);
        process.environment().putAll(database.settings());
        return process;
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
