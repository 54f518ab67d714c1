package org.quadrat.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.testing.FreshDatabase;
import org.quadrat.testing.Outcome;

/** Runs real processes. The tests' Keycloak stands in for the home's own, which takes long to start. */
class ScriptLifeCycleTest {
    private static FreshDatabase existing;

    @BeforeAll
    static void provision() {
        existing = FreshDatabase.create();
    }

    @AfterAll
    static void drop() {
        existing.close();
    }

    @Test
    void dataSurviveDownAndABackup(@TempDir Path folder) throws IOException {
        assumeTrue(isBuilt(), "The script would rebuild the classes under test. Run deploy/quadrat test.");
        // Under root, PostgreSQL runs as another user, who must be able to enter.
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx--x--x"));
        int port = freePort();
        var script = new Script(folder.resolve("my home"))
                .with(Map.of(
                        "QUADRAT_PORT", String.valueOf(port),
                        "QUADRAT_OIDC_URL", existing.settings().get("QUADRAT_OIDC_URL"),
                        "QUADRAT_OIDC_SECRET", existing.settings().get("QUADRAT_OIDC_SECRET")));
        try {
            assertThat(script.run("up", "--empty", "--detach").orThrow().out()).contains("http://localhost:" + port);
            assertThat(URI.create("http://localhost:" + port + "/q/health/ready")
                            .toURL()
                            .openStream())
                    .asString(StandardCharsets.UTF_8)
                    .contains("UP");
            script.run("psql", "-c", "CREATE TABLE note AS SELECT 'kept' AS line")
                    .orThrow();
        } finally {
            script.run("down").orThrow();
        }

        assertThat(script.run("psql", "-Atc", "TABLE note").orThrow().out()).isEqualTo("kept\n");
        assertThat(script.home().resolve("postgres/data/postmaster.pid")).doesNotExist();
        assertThat(script.home().resolve("run")).isDirectoryNotContaining("glob:**.pid");

        assertBackupRestores(script, folder);
    }

    private static void assertBackupRestores(Script original, Path folder) throws IOException {
        Path backup = folder.resolve("my backup");
        original.run("backup", backup.toString()).orThrow();
        byte[] bytes = Files.readAllBytes(backup);
        Path truncated = Files.write(folder.resolve("truncated"), Arrays.copyOf(bytes, bytes.length - 4));
        var restored = new Script(folder.resolve("new home"));

        assertThat(restored.run("restore", truncated.toString()).err()).contains("cut short");
        assertThat(restored.home()).doesNotExist();

        restored.run("restore", backup.toString()).orThrow();
        assertThat(restored.run("psql", "-Atc", "SELECT line, (SELECT count(*) > 0 FROM drainage) FROM note")
                        .orThrow()
                        .out())
                .isEqualTo("kept|t\n");
    }

    @Test
    void psqlOpensAnExistingDatabaseAsEitherRole(@TempDir Path home) {
        var script = new Script(home, existing.settings());
        String whoAndWhere = "SELECT current_user, current_database()";

        assertThat(script.run("psql", "-Atc", whoAndWhere).orThrow().out())
                .isEqualToIgnoringNewLines("quadrat_owner|" + existing.name());
        assertThat(script.run("psql", "--public", "-Atc", whoAndWhere).orThrow().out())
                .isEqualToIgnoringNewLines("quadrat_public|" + existing.name());
        assertThat(home.resolve("postgres")).doesNotExist();
    }

    private static boolean isBuilt() {
        return Outcome.of(new ProcessBuilder("bash", "-c", "checkout=.; source deploy/lib/build.sh; is_built"))
                        .status()
                == 0;
    }

    private static int freePort() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
