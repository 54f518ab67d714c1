package org.quadrat.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quadrat.testing.Scripted.PUBLIC;
import static org.quadrat.testing.Scripted.by;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.quadrat.access.routes.Fixtures;
import org.quadrat.database.Database;
import org.quadrat.demo.DemoAccounts;
import org.quadrat.testing.Session;

@QuarkusTest
class PooledConnectionsTest {
    /** More than the pool has connections, so that each is handed from viewer to viewer. */
    private static final int THREADS = 48;

    private static final int CALLS = 700;
    private static final List<String> ACCOUNTS =
            List.of(PUBLIC, "contributor", "outsider", "reviewer", "visitor", "manager", "admin");
    private static final Set<String> INSIDERS = Set.of("contributor", "manager", "reviewer", "admin");

    private record Sight(int backend, String account, boolean seesPrivate, boolean seesTruePosition) {}

    @Inject
    Database database;

    @Inject
    CurrentViewer current;

    @Inject
    DemoAccounts accounts;

    @BeforeEach
    void plantMarkers() {
        Fixtures.placeholders();
    }

    @Test
    void eachRequestSeesWhatItsOwnViewerMayAmidOthersThatSucceedAndFail() throws Exception {
        Session manager = Session.of("manager");
        Function<String, RequestSpecification> request =
                account -> account.equals("manager") ? manager.request() : by(account);
        List<String> wrong = concurrently(call -> {
            String account = ACCOUNTS.get(call % ACCOUNTS.size());
            if (call % 3 == 0) {
                request.apply(account)
                        .get("/projects/{code}/settings", "\0"); // Fails in the database, mid-transaction.
            }
            Response page = request.apply(account).get("/organizations/example-institute");
            boolean right = page.statusCode() == 200
                    && page.asString().contains(Fixtures.PRIVATE_PROJECT) == INSIDERS.contains(account);
            return right ? "" : account + " got " + page.statusCode();
        });
        assertThat(wrong).hasSize(CALLS).containsOnly("");
    }

    @Test
    void oneConnectionServesManyViewersAndRemembersNone() throws Exception {
        Map<String, Viewer> viewers = ACCOUNTS.stream()
                .collect(Collectors.toMap(it -> it, it -> it.equals(PUBLIC) ? Viewer.PUBLIC : accounts.viewer(it)));
        List<Sight> sights = concurrently(call -> {
            String account = ACCOUNTS.get(call % ACCOUNTS.size());
            if (call % 5 == 0) {
                assertThatThrownBy(() -> current.runAs(
                                Viewer.OPERATOR, () -> database.run(handle -> handle.execute("SELECT 1 / 0"))))
                        .hasMessageContaining("division by zero");
            }
            return current.callAs(
                    viewers.get(account),
                    () -> database.call(
                            handle -> handle.select("""
                    SELECT pg_backend_pid() AS backend, ? AS account,
                           EXISTS (SELECT FROM project WHERE project_code = ?) AS sees_private,
                           (SELECT exact FROM query.site_seen WHERE site_code = ?) AS sees_true_position
                    """, account, Fixtures.PRIVATE_PROJECT, Fixtures.GENERALISED_SITE)
                                    .mapTo(Sight.class)
                                    .one()));
        });
        assertThat(sights)
                .allMatch(it -> it.seesPrivate() == INSIDERS.contains(it.account())
                        && it.seesTruePosition() == it.seesPrivate());
        assertThat(sights.stream()
                        .collect(Collectors.groupingBy(
                                Sight::backend, Collectors.mapping(Sight::account, Collectors.toSet())))
                        .values())
                .anyMatch(served -> served.containsAll(List.of(PUBLIC, "admin")));
    }

    private static <T> List<T> concurrently(IntFunction<T> call) throws InterruptedException {
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        try {
            return IntStream.range(0, CALLS)
                    .mapToObj(number -> CompletableFuture.supplyAsync(() -> call.apply(number), threads))
                    .toList()
                    .stream()
                    .map(CompletableFuture::join)
                    .toList();
        } finally {
            threads.shutdown();
            assertThat(threads.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
        }
    }
}
