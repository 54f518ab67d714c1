package org.quadrat.upgrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.postgresql.Driver;
import org.quadrat.testing.Accounts;
import org.quadrat.testing.FreshDatabase;
import org.quadrat.testing.Outcome;
import org.quadrat.testing.Script;
import org.quadrat.testing.Tags;

/** What a release stored keeps opening, and what it answered is still the answer. See docs/upgrade-test.md. */
@Tag(Tags.SLOW)
class UpgradeTest {
    private static final String RELEASES = "org.quadrat.upgrade.Release#all";
    private static final Path PROGRAM = Path.of("deploy/quadrat").toAbsolutePath();

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(RELEASES)
    void releasedMigrationsAreUnchanged(Release release) throws IOException {
        assertThat(Release.migrationsIn(Path.of(""))).containsAllEntriesOf(release.migrations());
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void aMigratedArchiveKeepsItsRowsAndGivesTheSameAnswers(Release release) throws IOException, SQLException {
        assumeTrue(isPackaged(), "Run ./mvnw -DskipTests package first, or deploy/quadrat test.");
        List<Answer> recorded = release.answers();
        assertThat(recorded.stream().map(Answer::question))
                .as("the questions that the release answered")
                .containsExactlyElementsOf(
                        release.questions().stream().map(Request::toString).toList());

        try (FreshDatabase database = FreshDatabase.create();
                Handle owner = Jdbi.open(database.asOwner())) {
            Script script = load(release, database);
            StoredRows stored = StoredRows.in(owner);
            try {
                Outcome started = script.run("up", "--empty", "--detach");
                assertThat(started.status()).as(started.err()).isZero();
                List<String> faults = new ArrayList<>(stored.missingFrom(owner));

                List<Answer> given = new Portal(script, Accounts::token, release).answers(release.values());
                IntStream.range(0, recorded.size())
                        .forEach(index -> faults.addAll(Comparison.differences(recorded.get(index), given.get(index))));
                Files.writeString(Path.of("target", release + "-answers.txt"), Answer.write(given));
                assertThat(faults)
                        .withFailMessage(
                                "%d differences from %s:%n%s", faults.size(), release, String.join("\n", faults))
                        .isEmpty();
            } finally {
                script.run("down");
            }
        }
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void aBackupOfTheArchiveRestores(Release release) throws IOException, SQLException {
        // Under root, PostgreSQL runs as another user, who must be able to enter.
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx--x--x"));
        Path backup;
        StoredRows stored;
        try (FreshDatabase database = FreshDatabase.create();
                Handle owner = Jdbi.open(database.asOwner())) {
            backup = backUp(load(release, database));
            stored = StoredRows.in(owner);
        }

        var script = new Script(PROGRAM, folder.resolve("restored"), Map.of());
        script.run("restore", backup.toString()).orThrow();

        // The home's PostgreSQL runs only as long as a command does.
        Process session = script.command("psql", "--no-psqlrc", "-At").start();
        try (var input = session.outputWriter()) {
            input.append("SELECT 'ready';\n").flush();
            assertThat(session.inputReader().readLine()).isEqualTo("ready");
            try (Handle owner = ownerOf(script)) {
                assertThat(stored.missingFrom(owner)).isEmpty();
            }
        } finally {
            session.onExit().join();
        }
    }

    private Script load(Release release, FreshDatabase database) {
        Script script = new Script(PROGRAM, folder.resolve("home"), database.settings())
                .with(Map.of(
                        "QUADRAT_PORT",
                        String.valueOf(Script.freePort()),
                        "QUADRAT_JAVA_OPTS",
                        "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"));
        script.run(
                        "psql",
                        "--no-psqlrc",
                        "-1",
                        "-v",
                        "ON_ERROR_STOP=1",
                        "-f",
                        release.dump().toString())
                .orThrow();
        return script;
    }

    /** As the command backup of format 1 writes it for a home with no Keycloak, and without that home's secret. */
    private Path backUp(Script script) throws IOException {
        Path contents = Files.createDirectory(folder.resolve("contents"));
        Files.writeString(contents.resolve("format"), "Quadrat backup 1\n");
        Files.writeString(contents.resolve("secrets"), "");
        String pack = "\\! pg_dump --format custom --compress 0 --file quadrat.dump && tar -czf ../backup.tar.gz .";
        Outcome.of(script.command("psql", "--no-psqlrc", "-c", pack).directory(contents.toFile()))
                .orThrow();
        return folder.resolve("backup.tar.gz");
    }

    private static Handle ownerOf(Script script) throws SQLException {
        var login = new Properties();
        login.setProperty("user", "quadrat_owner");
        login.setProperty("password", script.secret("db-owner"));
        String url = "jdbc:postgresql://127.0.0.1:" + script.read("state/postgres-port") + "/quadrat";
        return Jdbi.open(new Driver().connect(url, login));
    }

    /** Otherwise the script would start a build under the running one. */
    private static boolean isPackaged() {
        Outcome newer = Outcome.of(
                new ProcessBuilder("find", "pom.xml", "src/main", "-newer", "target/quarkus-app/quarkus-run.jar"));
        return newer.status() == 0 && newer.out().isEmpty();
    }
}
