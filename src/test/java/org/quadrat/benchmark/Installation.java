package org.quadrat.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quadrat.testing.Outcome;
import org.quadrat.testing.Script;

/** A home under measurement, as {@code up} makes it. Only the limit on a client's calls in a minute is lifted. */
final class Installation {

    private final int port = Script.freePort();
    private final Script script;

    Installation(Path home) {
        script = new Script(
                home, Map.of("QUADRAT_PORT", String.valueOf(port), "QUADRAT_CALLS_LOOKUP_PER_MINUTE", "1000000"));
    }

    Script script() {
        return script;
    }

    String url(String path) {
        return "http://127.0.0.1:" + port + path;
    }

    void start() {
        script.run("up", "--empty", "--detach").orThrow();
    }

    void stop() {
        script.run("down").orThrow();
    }

    void restart() {
        stop();
        start();
    }

    boolean isEmpty() {
        return count("project") == 0;
    }

    long count(String table) {
        return Long.parseLong(sql("quadrat", "SELECT count(*) FROM " + table).get(0));
    }

    /** Runs statements as the superuser, and returns the lines that they print. */
    List<String> sql(String database, String... statements) {
        return Outcome.of(psql("postgres", "db-superuser", database, statements))
                .orThrow()
                .out()
                .lines()
                .toList();
    }

    /** psql itself, so that the script's own start is in no baseline. */
    ProcessBuilder psql(String role, String secret, String database, String... statements) {
        var command = new ProcessBuilder(
                "psql",
                "-XqAt",
                "-v",
                "ON_ERROR_STOP=1",
                "-h",
                "127.0.0.1",
                "-p",
                script.read("state/postgres-port"),
                "-U",
                role,
                "-d",
                database);
        Stream.of(statements).forEach(statement -> command.command().addAll(List.of("-c", statement)));
        command.environment().put("PGPASSWORD", script.secret(secret));
        return command;
    }

    /** What the portal's heap holds after a full collection. */
    long liveHeapMegabytes() {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        String[] total = Outcome.of(
                        new ProcessBuilder(jcmd, "" + script.process("portal").pid(), "GC.class_histogram"))
                .orThrow()
                .out()
                .strip()
                .split("\\s+");
        return Long.parseLong(total[total.length - 1]) >> 20;
    }

    /** How long a command takes, with its output thrown away. */
    static double seconds(ProcessBuilder command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        int status = command.redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start()
                .waitFor();
        if (status != 0) {
            throw new IllegalStateException(command.command() + " ended with status " + status);
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
