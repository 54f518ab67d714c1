package org.quadrat.explore;

import static io.restassured.RestAssured.given;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.hamcrest.Matchers.nullValue;
import static org.quadrat.testing.Scripted.anonymous;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.config.RestAssuredConfig;
import io.restassured.response.Response;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.catalog.Table;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.LocalServices;
import org.quadrat.testing.OwnerSql;
import org.quadrat.testing.TestArchive;

/** A lock on one table holds a download still at the moment when it is to be interrupted. */
@QuarkusTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class InterruptedDownloadTest {
    private static final String WAITING =
            "FROM pg_locks WHERE NOT granted AND relation = 'ground_cover'::regclass AND database = (SELECT oid FROM pg_database WHERE datname = current_database())";

    private Connection locker;

    /** Names that do not compress, so that the zip fills the server's buffers both before ground cover and after it. */
    @BeforeAll
    void publish(@TempDir Path folder) {
        TestArchive.withChecklist();
        InventedPlots plots = new InventedPlots("interrupted");
        Random random = new Random(1);
        for (int row = 0; row < 2_500; row++) {
            for (Table table : List.of(Table.VEGETATION_COVER, Table.SHRUB_STRUCTURE)) {
                plots.copy(
                        table,
                        0,
                        "name_original",
                        new BigInteger(500, random).toString(36),
                        "name_adjudicated",
                        "Salix");
            }
        }
        TestArchive.command("import", plots.writeTo(folder).toString()).orThrow();
    }

    /** It would slow the tests that read the whole archive. */
    @AfterAll
    void remove() {
        OwnerSql.rows("DELETE FROM site_visit WHERE project_code = 'interrupted' RETURNING 1");
        OwnerSql.rows("DELETE FROM project WHERE project_code = 'interrupted' RETURNING 1");
    }

    @BeforeEach
    void lock() throws SQLException {
        locker = LocalServices.database().asOwner();

        locker.setAutoCommit(false);
        // The bundle reads organization_type last of all, for its dictionary.
        locker.createStatement().execute("LOCK organization_type; SAVEPOINT held; LOCK ground_cover");
    }

    @AfterEach
    void unlock() throws SQLException {
        locker.close();
    }

    @Test
    void aFailureBeforeTheFirstByteIsAnErrorPageAndNoFile() throws Exception {
        var answer = CompletableFuture.supplyAsync(
                () -> anonymous().get("/tables/ground_cover.csv"), work -> new Thread(work).start());
        await("SELECT pg_cancel_backend(pid) " + WAITING);

        Response failed = answer.get(30, SECONDS);
        failed.then().statusCode(500).header("Content-Disposition", nullValue());
        assertThat(failed.asString()).contains("failure-detail").doesNotContain("site_visit_code");
    }

    @Test
    void aFailureMidwayCutsTheConnection() throws Exception {
        // Quarkus's configuration would read the whole body, to log it.
        Response begun = given().config(RestAssuredConfig.config()).get("/export/akveg.zip?project=interrupted");
        var rest = CompletableFuture.supplyAsync(() -> catchThrowable(begun.asInputStream()::readAllBytes));
        await("SELECT pg_cancel_backend(pid) " + WAITING);

        assertThat(begun.statusCode()).isEqualTo(200);
        assertThat(rest.get(30, SECONDS)).isInstanceOf(IOException.class);
    }

    @Test
    void aClientThatLeavesFreesItsConnectionBeforeTheFileIsWritten() throws Exception {
        String backend;
        try (Socket client = new Socket(InetAddress.getLoopbackAddress(), RestAssured.port)) {
            client.getOutputStream()
                    .write("GET /export/akveg.zip?project=interrupted HTTP/1.1\r\nHost: localhost\r\n\r\n"
                            .getBytes(StandardCharsets.US_ASCII));
            InputStream answer = client.getInputStream();
            answer.readNBytes(1);
            CompletableFuture.runAsync(() -> catchThrowable(answer::readAllBytes));
            backend = await("SELECT pid " + WAITING);
        }
        locker.createStatement().execute("ROLLBACK TO held");

        assertThat(await("SELECT query FROM pg_stat_activity WHERE state = 'idle' AND pid = " + backend))
                .isEqualTo("ROLLBACK");
    }

    /** Waits until the query, run as the application's own role, gives a row. Returns its first cell. */
    private static String await(String sql) throws SQLException, InterruptedException {
        try (Connection connection = LocalServices.database().asApplication()) {
            for (Instant limit = Instant.now().plusSeconds(15); Instant.now().isBefore(limit); Thread.sleep(20)) {
                ResultSet rows = connection.createStatement().executeQuery(sql);
                if (rows.next()) {
                    return rows.getString(1);
                }
            }
        }
        throw new AssertionError("No row came of " + sql);
    }
}
