package org.quadrat.explore;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.quadrat.testing.LocalServices;
import org.quadrat.testing.TestArchive;

/** A lock on one table holds a download still at the moment when it is to be interrupted. */
@QuarkusTest
class InterruptedDownloadTest {
    private static final String WAITING =
            "FROM pg_locks WHERE NOT granted AND relation = 'soil_horizons'::regclass AND database = (SELECT oid FROM pg_database WHERE datname = current_database())";

    private Connection locker;

    @BeforeEach
    void lock() throws SQLException {
        locker = LocalServices.database().asOwner();
        TestArchive.withRealData();
        locker.setAutoCommit(false);
        // The bundle reads organization_type last of all, for its dictionary.
        locker.createStatement().execute("LOCK organization_type; SAVEPOINT held; LOCK soil_horizons");
    }

    @AfterEach
    void unlock() throws SQLException {
        locker.close();
    }

    @Test
    void aFailureBeforeTheFirstByteIsAnErrorPageAndNoFile() throws Exception {
        var answer =
                Portal.HTTP.sendAsync(Portal.asPublic().request("/tables/soil_horizons.csv"), BodyHandlers.ofString());
        await("SELECT pg_cancel_backend(pid) " + WAITING);

        HttpResponse<String> failed = answer.get(30, SECONDS);
        assertThat(failed.statusCode()).isEqualTo(500);
        assertThat(failed.headers().firstValue("Content-Disposition")).isEmpty();
        assertThat(failed.body()).contains("failure-detail").doesNotContain("site_visit_code");
    }

    @Test
    void aFailureMidwayCutsTheConnection() throws Exception {
        HttpResponse<InputStream> begun =
                Portal.HTTP.send(Portal.asPublic().request("/export/akveg.zip"), BodyHandlers.ofInputStream());
        var rest = CompletableFuture.supplyAsync(() -> catchThrowable(begun.body()::readAllBytes));
        await("SELECT pg_cancel_backend(pid) " + WAITING);

        assertThat(begun.statusCode()).isEqualTo(200);
        assertThat(rest.get(30, SECONDS)).isInstanceOf(IOException.class);
    }

    @Test
    void aClientThatLeavesFreesItsConnectionBeforeTheFileIsWritten() throws Exception {
        String backend;
        try (Socket client =
                new Socket(InetAddress.getLoopbackAddress(), Portal.asPublic().port())) {
            client.getOutputStream()
                    .write("GET /export/akveg.zip HTTP/1.1\r\nHost: localhost\r\n\r\n"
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
