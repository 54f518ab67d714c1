package org.quadrat.analysis.run;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.quadrat.ecology.Computation;

/** The threads and memory on which analyses run. Neither is shared with requests, and both are bounded. */
@ApplicationScoped
class Workers {
    private static final int ALL_MEMORY = 100;
    private static final int CANCEL_CHECK_MILLIS = 200;

    private final int cores = Runtime.getRuntime().availableProcessors();
    private final ThreadPoolExecutor runs;

    /** Spare threads that all runs share. With none free, a run does its work alone. */
    private final ThreadPoolExecutor spare;

    private final Semaphore memory = new Semaphore(ALL_MEMORY);

    Workers(AnalysisLimits limits) {
        runs = new ThreadPoolExecutor(
                limits.running(),
                limits.running(),
                0,
                TimeUnit.SECONDS,
                new ArrayBlockingQueue<>(limits.waiting()),
                threads("analysis-%d"));
        spare = new ThreadPoolExecutor(
                0, Math.max(1, cores - 1), 1, TimeUnit.MINUTES, new SynchronousQueue<>(), threads("analysis-spare-%d"));
    }

    Computation newComputation() {
        return new Computation(spare, cores);
    }

    /** @param memoryShare from 0 to 1. The work waits until that much is free. */
    Future<?> submit(double memoryShare, Computation computation, Runnable work) {
        int needed = (int) Math.ceil(ALL_MEMORY * Math.min(1, memoryShare));
        runs.purge();
        try {
            return runs.submit((Callable<Boolean>) () -> {
                while (!memory.tryAcquire(needed, CANCEL_CHECK_MILLIS, TimeUnit.MILLISECONDS)) {
                    computation.checkCancelled();
                }
                try {
                    work.run();
                    return true;
                } finally {
                    memory.release(needed);
                }
            });
        } catch (RejectedExecutionException full) {
            throw new QueueFull();
        }
    }

    @PreDestroy
    void stop() {
        runs.shutdownNow();
        spare.shutdownNow();
    }

    private static ThreadFactory threads(String names) {
        return BasicThreadFactory.builder()
                .namingPattern(names)
                .daemon(true)
                .priority(Thread.MIN_PRIORITY)
                .build();
    }
}
