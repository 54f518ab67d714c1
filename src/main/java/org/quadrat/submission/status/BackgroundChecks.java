package org.quadrat.submission.status;

import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.Viewer;
import org.quadrat.database.Database;
import org.quadrat.submission.store.Submission;

/**
 * Runs checks off the request's thread, so that a long one can show its progress. Nothing is lost with the process:
 * whichever copy of the application is next asked for the draft finds it unchecked and starts again.
 */
@ApplicationScoped
public class BackgroundChecks {
    /** A check that ends sooner than this is waited for, and no progress is shown. */
    private static final Duration WAIT_BEFORE_PROGRESS_PAGE = Duration.ofSeconds(3);

    /** Two of the largest drafts fit in the heap together. */
    private static final int THREADS = 2;

    private final ExecutorService workers = Executors.newFixedThreadPool(THREADS);
    private final Map<UUID, Future<?>> running = new ConcurrentHashMap<>();
    private final DraftChecks checks;
    private final CurrentViewer current;
    private final Database database;

    BackgroundChecks(DraftChecks checks, CurrentViewer current, Database database) {
        this.checks = checks;
        this.current = current;
        this.database = database;
    }

    /**
     * The draft's current check.
     *
     * @throws StillChecking if it is not ready soon; the check goes on
     */
    public CheckSummary summary(Submission submission) {
        UUID id = submission.submissionId;
        return checks.current(id).orElseGet(() -> {
            try {
                start(submission).get(WAIT_BEFORE_PROGRESS_PAGE.toMillis(), TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillRunning) {
                throw new StillChecking(submission, progress(id));
            } catch (ExecutionException e) {
                throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            return checks.current(id).orElseThrow(() -> new StillChecking(submission, Progress.WAITING));
        });
    }

    private Future<?> start(Submission submission) {
        UUID id = submission.submissionId;
        // A member who may only read can still be the first to look at a changed draft.
        Viewer checker = current.get().confinedTo(submission.organizationId);
        return running.computeIfAbsent(
                id,
                it -> workers.submit(() -> {
                    try {
                        current.runAs(checker, () -> {
                            checks.ensure(id, progress -> report(id, progress));
                            database.run(handle ->
                                    handle.execute("DELETE FROM quadrat.draft_progress WHERE submission_id = ?", id));
                        });
                    } catch (RuntimeException e) {
                        Log.errorf(e, "Could not check submission %s", id);
                        throw e;
                    } finally {
                        running.remove(id);
                    }
                }));
    }

    private void report(UUID id, Progress progress) {
        QuarkusTransaction.requiringNew()
                .run(() -> database.run(
                        handle -> handle.execute("""
                INSERT INTO quadrat.draft_progress VALUES (?, ?, ?, ?)
                ON CONFLICT (submission_id) DO UPDATE SET activity = excluded.activity, done = excluded.done, total = excluded.total
                """, id, progress.activity(), progress.done(), progress.total())));
    }

    private Progress progress(UUID id) {
        return database.call(handle -> handle.select(
                                "SELECT activity, done, total FROM quadrat.draft_progress WHERE submission_id = ?", id)
                        .mapTo(Progress.class)
                        .findOne())
                .orElse(Progress.WAITING);
    }

    @PreDestroy
    void stop() {
        workers.shutdownNow();
    }
}
