package org.quadrat.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.exchange.snapshot.Withdrawals;
import org.quadrat.refusal.Conflict;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.OwnerSql;
import org.quadrat.testing.Scripted;
import org.quadrat.testing.TestArchive;

/** An entity is looked up and then written, which several clicks at once must not turn into a failure or a second row. */
@QuarkusTest
class SimultaneousChangesTest {
    private static final int CLICKS = 6;

    @Inject
    Organizations organizations;

    @Inject
    JoinRequests requests;

    @Inject
    Viewers viewers;

    @Inject
    CurrentViewer current;

    @Inject
    Withdrawals withdrawals;

    @Test
    void anOrganizationIsListedOnceAndGetsItsSlug() throws Exception {
        assertThat(successesAtOnce(Viewer.OPERATOR, () -> organizations.list("Invented Société")))
                .isEqualTo(CLICKS);

        assertThat(OwnerSql.rows("SELECT slug, listed FROM organization WHERE organization = 'Invented Société'"))
                .containsExactly("invented-societe|t");
    }

    @Test
    void aRequestIsMadeOnceAndAnsweredOnce() throws Exception {
        Organization organization = TestArchive.asOperator(() -> organizations.list("Invented Club"));
        Viewer asking = viewers.of(new Identity("invented-asker", "asker", "Invented Asker", null, Set.of()));
        String stored = "SELECT note, declined FROM quadrat.join_request WHERE account_id = 'invented-asker'";

        assertThat(successesAtOnce(asking, () -> requests.ask(organization, "Please")))
                .isEqualTo(CLICKS);
        assertThat(successesAtOnce(Viewer.OPERATOR, () -> requests.decline(organization, asking.accountId())))
                .isOne();
        assertThat(OwnerSql.rows(stored)).containsExactly("Please|t");

        current.runAs(asking, () -> requests.ask(organization, "Again"));
        assertThat(OwnerSql.rows(stored)).containsExactly("Again|f");

        assertThat(successesAtOnce(asking, () -> requests.withdraw(organization)))
                .isEqualTo(CLICKS);
        assertThat(OwnerSql.rows(stored)).isEmpty();
    }

    @Test
    void aSnapshotIsWithdrawnOnce(@TempDir Path folder) throws Exception {
        TestArchive.withChecklist();
        TestArchive.command(
                        "import",
                        new InventedPlots("withdrawn_once").writeTo(folder).toString())
                .orThrow();
        String id = Scripted.by("visitor")
                .post("/api/v1/snapshots?title=Invented&project=withdrawn_once")
                .then()
                .statusCode(201)
                .extract()
                .path("id");

        assertThat(successesAtOnce(Viewer.OPERATOR, () -> withdrawals.withdraw(id, "A test.")))
                .isOne();
    }

    /** Any failure but a {@link Conflict} fails the test. */
    private int successesAtOnce(Viewer viewer, Runnable change) throws Exception {
        CyclicBarrier start = new CyclicBarrier(CLICKS);
        Callable<Integer> click = () -> {
            start.await();
            try {
                current.runAs(viewer, change);
                return 1;
            } catch (Conflict tooLate) {
                return 0;
            }
        };
        ExecutorService threads = Executors.newFixedThreadPool(CLICKS);
        try {
            int successes = 0;
            for (Future<Integer> outcome : threads.invokeAll(Collections.nCopies(CLICKS, click))) {
                successes += outcome.get();
            }
            return successes;
        } finally {
            threads.shutdown();
        }
    }
}
