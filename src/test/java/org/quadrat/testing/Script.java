package org.quadrat.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs the script on a home, untouched by the settings of whoever runs the tests. */
public record Script(Path program, Path home, Map<String, String> settings) {

    public Script(Path home) {
        this(home, Map.of());
    }

    public Script(Path home, Map<String, String> settings) {
        this(Path.of("deploy", "quadrat"), home, settings);
    }

    public Script with(Map<String, String> more) {
        var all = new HashMap<>(settings);
        all.putAll(more);
        return new Script(program, home, all);
    }

    public Outcome run(String... arguments) {
        return Outcome.of(command(arguments));
    }

    public ProcessBuilder command(String... arguments) {
        var command = new ProcessBuilder(program.toString());
        command.command().addAll(List.of(arguments));
        command.environment().keySet().removeIf(name -> name.matches("QUADRAT_(?!POSTGRES_BIN).*"));
        command.environment().put("QUADRAT_HOME", home.toString());
        command.environment().putAll(settings);
        return command;
    }

    /** One of the home's generated passwords. */
    public String secret(String name) {
        return read("secrets")
                .lines()
                .filter(line -> line.startsWith(name + "="))
                .map(line -> line.substring(name.length() + 1))
                .findFirst()
                .orElseThrow();
    }

    /** The running {@code portal}, {@code postgres} or {@code keycloak}. */
    public ProcessHandle process(String service) {
        return ProcessHandle.of(Long.parseLong(read("run/" + service + ".pid").split(" ")[0]))
                .orElseThrow();
    }

    /** A text file of the home. */
    public String read(String file) {
        try {
            return Files.readString(home.resolve(file)).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static int freePort() {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
