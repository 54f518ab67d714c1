package org.quadrat.ecology;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.IntConsumer;

/**
 * The threads that one analysis may use, and the handle by which another thread watches or cancels it. The calling
 * thread does its share and never waits for a task that has not started, so it may itself belong to the executor.
 */
public final class Computation {
    /** The stage now running. A total of zero means that the number of steps is not known. */
    public record Progress(String stage, int done, int total) {}

    private final Executor executor;
    private final int threads;
    private volatile boolean cancelled;
    private volatile Progress progress = new Progress("Waiting", 0, 0);

    /** Uses at most {@code threads} threads, counting the caller's. */
    public Computation(Executor executor, int threads) {
        this.executor = executor;
        this.threads = threads;
    }

    public static Computation onCallingThread() {
        return new Computation(Runnable::run, 1);
    }

    public Progress progress() {
        return progress;
    }

    /** Makes the running method, and any later one, throw {@link CancellationException}. */
    public void cancel() {
        cancelled = true;
    }

    public void checkCancelled() {
        if (cancelled || Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The analysis was cancelled");
        }
    }

    /** For a method that runs its steps in order. */
    public void report(String stage, int done, int total) {
        checkCancelled();
        progress = new Progress(stage, done, total);
    }

    /** Runs independent steps in parallel, as one stage. */
    public void forEach(String stage, int steps, IntConsumer step) {
        report(stage, 0, steps);
        share(steps, index -> {
            step.accept(index);
            advance();
        });
    }

    /** Runs independent steps in parallel, within the current stage. */
    public void share(int steps, IntConsumer step) {
        SharedSteps shared = new SharedSteps(steps, index -> {
            checkCancelled();
            step.accept(index);
        });
        for (int thread = 1; thread < Math.min(threads, steps); thread++) {
            try {
                executor.execute(shared::work);
            } catch (RejectedExecutionException full) {
                // The calling thread can do it all.
                break;
            }
        }
        shared.work();
        shared.awaitEnd();
    }

    private synchronized void advance() {
        Progress before = progress;
        progress = new Progress(before.stage(), before.done() + 1, before.total());
    }
}
