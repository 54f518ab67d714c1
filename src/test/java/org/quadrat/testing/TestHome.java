package org.quadrat.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The PostgreSQL and Keycloak of the tests. Starts them on first use, and at exit stops only what it started. */
final class TestHome {
    private static final String SCRIPT =
            Path.of("deploy", "test-services").toAbsolutePath().toString();
    private static Map<String, String> running;

    private TestHome() {}

    /** Keycloak's URL and the demo passwords. */
    static synchronized Map<String, String> running() {
        if (running == null) {
            running = run("start");
            stopAtExit(running.get("STARTED"));
        }
        return running;
    }

    /** Runs the script and reads the NAME=VALUE lines that it prints. */
    static Map<String, String> run(String... arguments) {
        var command = new ArrayList<>(List.of(SCRIPT));
        command.addAll(List.of(arguments));
        return Outcome.of(new ProcessBuilder(command))
                .orThrow()
                .out()
                .lines()
                .map(line -> line.split("=", 2))
                .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));
    }

    private static void stopAtExit(String services) {
        if (services.isEmpty()) {
            return;
        }
        // Built now, because the class loader may be closed by the time that the hook runs.
        var stop = new ProcessBuilder(SCRIPT, "stop", services)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                stop.start().onExit().join();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }));
    }
}
