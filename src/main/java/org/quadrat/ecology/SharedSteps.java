package org.quadrat.ecology;

import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Numbered steps that any number of threads take in turn. After a failure the remaining steps are skipped. */
final class SharedSteps {
    private final int steps;
    private final IntConsumer step;
    private final AtomicInteger next = new AtomicInteger();
    private final Semaphore ended = new Semaphore(0);
    private volatile @Nullable Throwable failure;

    SharedSteps(int steps, IntConsumer step) {
        this.steps = steps;
        this.step = step;
    }

    void work() {
        int taken = 0;
        for (int index = next.getAndIncrement(); index < steps; index = next.getAndIncrement()) {
            taken++;
            try {
                if (failure == null) {
                    step.accept(index);
                }
            } catch (RuntimeException | Error thrown) {
                failure = thrown;
            }
        }
        ended.release(taken);
    }

    void awaitEnd() {
        ended.acquireUninterruptibly(steps);
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
    }
}
