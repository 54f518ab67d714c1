package org.quadrat.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.specification.RequestSpecification;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.postgresql.Driver;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.Outcome;
import org.quadrat.testing.Script;
import org.quadrat.testing.Scripted;
import org.quadrat.testing.Session;

/** One home of the {@link Distribution}, as an operator and its users reach it. */
record Home(Script script) {

    private static final Duration PATIENCE = Duration.ofSeconds(90);

    /** Starts whatever of it is not running. */
    void up() {
        assertThat(script.run("up", "--empty", "--detach").orThrow().out()).contains(url());
    }

    String url() {
        return "http://localhost:" + port();
    }

    int port() {
        return Integer.parseInt(script.settings().get("QUADRAT_PORT"));
    }

    String databaseUrl(String name) {
        return "jdbc:postgresql://127.0.0.1:" + script.read("state/postgres-port") + "/" + name;
    }

    RequestSpecification visitor() {
        return Scripted.anonymous().port(port());
    }

    /** With a bearer token. */
    RequestSpecification as(String account) {
        return visitor()
                .auth()
                .oauth2(script.run("token", account).orThrow().out().strip());
    }

    Session signedIn(String account) {
        Session session = new Session(port());
        session.signIn("/login?next=/account", account, script.secret("demo-" + account))
                .then()
                .statusCode(200);
        return session;
    }

    /** Makes a draft, and returns its address in the API. */
    String upload(InventedPlots plots) {
        return as("contributor")
                .contentType("application/zip")
                .body(plots.zip())
                .post("/api/v1/submissions")
                .then()
                .statusCode(201)
                .extract()
                .header("Location");
    }

    String submit(InventedPlots plots) {
        String submission = upload(plots);
        as("contributor").post(submission + "/submit").then().statusCode(200);
        return submission;
    }

    void publish(InventedPlots plots) {
        as("reviewer").post(submit(plots) + "/publish").then().statusCode(200);
    }

    /** A connection as the superuser. */
    Handle database(String name) {
        var login = new Properties();
        login.setProperty("user", "postgres");
        login.setProperty("password", script.secret("db-superuser"));
        return Jdbi.create(() -> new Driver().connect(databaseUrl(name), login)).open();
    }

    long count(String from, Object... arguments) {
        try (Handle handle = database("quadrat")) {
            return handle.select("SELECT count(*) FROM " + from, arguments)
                    .mapTo(Long.class)
                    .one();
        }
    }

    /** Ends a service with a signal, and waits until it has gone. */
    void signal(String signal, String service) {
        // Keycloak is a script with a JVM under it, which SIGKILL would leave running.
        ProcessHandle leader = script.process(service);
        List<ProcessHandle> all =
                Stream.concat(Stream.of(leader), leader.descendants()).toList();
        String target = (signal.equals("KILL") ? "-" : "") + leader.pid();
        Outcome.of(new ProcessBuilder("bash", "-c", "kill -s $0 -- $1", signal, target))
                .orThrow();
        // A process that nobody has reaped still counts as alive, but no longer has a command.
        await(
                service + " to end",
                () -> all.stream().allMatch(process -> process.info().command().isEmpty()));
    }

    static void await(String what, Callable<Boolean> condition) {
        Awaitility.await(what).atMost(PATIENCE).pollInSameThread().until(condition);
    }
}
