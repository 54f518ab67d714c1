package org.quadrat.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.awaitility.Awaitility;

/** The packaged application as a process of its own, on a new database. Closing it ends both. */
public final class PackagedPortal implements AutoCloseable {
    private static final Path JAR = Path.of("target", "quarkus-app", "quarkus-run.jar");

    private final FreshDatabase database;
    private final int port = Script.freePort();
    private final Map<String, String> settings = new HashMap<>();
    private Process server;

    /** Skips the calling test unless the application has been packaged. */
    public PackagedPortal() {
        assumeTrue(Files.exists(JAR), "Package the application first: ./mvnw package -DskipTests");
        database = FreshDatabase.create();
    }

    public PackagedPortal with(String variable, String value) {
        settings.put(variable, value);
        return this;
    }

    /** Runs a command of the command line, which must succeed. */
    public PackagedPortal run(String... arguments) {
        Outcome outcome = Outcome.of(command(arguments));
        assertThat(outcome.status()).as(outcome.out() + outcome.err()).isZero();
        return this;
    }

    public void serve() throws IOException {
        Path log = Path.of("target", database.name() + ".log");
        server = command("serve")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Awaitility.await("the portal to start; see " + log)
                .atMost(Duration.ofMinutes(3))
                .failFast(() -> !server.isAlive())
                .until(() -> Files.readString(log).contains("Listening on"));
    }

    public FreshDatabase database() {
        return database;
    }

    public int port() {
        return port;
    }

    public RequestSpecification request() {
        return Scripted.anonymous().port(port);
    }

    private ProcessBuilder command(String... arguments) {
        var command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-jar",
                JAR.toString());
        command.command().addAll(List.of(arguments));
        command.environment().putAll(database.settings());
        command.environment().put("QUADRAT_PORT", String.valueOf(port));
        command.environment().putAll(settings);
        return command;
    }

    @Override
    public void close() {
        if (server != null) {
            server.destroyForcibly().onExit().join();
        }
        database.close();
    }
}
