package org.quadrat.analysis.run;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quadrat.analysis.result.Result;
import org.quadrat.ecology.Computation;

/**
 * One analysis, from the queue to its result. Everyone who asks for the same one with the same rights shares it, each
 * under a ticket of their own, so that it stops only when the last of them leaves.
 */
public final class Run {
    private final Computation computation;
    private final CompletableFuture<Result> outcome = new CompletableFuture<>();
    private final Map<String, Instant> lastAsked = new ConcurrentHashMap<>();
    private volatile @Nullable Instant began;
    private volatile @Nullable Future<?> task;

    Run(Computation computation) {
        this.computation = computation;
    }

    public Computation.Progress progress() {
        return computation.progress();
    }

    /** Zero while it waits for its turn. */
    public Duration elapsed() {
        Instant start = began;
        return start == null ? Duration.ZERO : Duration.between(start, Instant.now());
    }

    public boolean hasEnded() {
        return outcome.isDone();
    }

    /** Says that the ticket's holder still wants the result. */
    public void renew(String ticket) {
        lastAsked.put(ticket, Instant.now());
    }

    /** Waits for the result, if it comes in time. Throws whatever the analysis threw. */
    Optional<Result> await(Duration patience) {
        try {
            return Optional.of(outcome.get(patience.toMillis(), TimeUnit.MILLISECONDS));
        } catch (TimeoutException stillRunning) {
            return Optional.empty();
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(stopping);
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        }
    }

    void start(Workers workers, double memoryShare, Function<Computation, Result> work) {
        task = workers.submit(memoryShare, computation, () -> {
            began = Instant.now();
            try {
                outcome.complete(work.apply(computation));
            } catch (RuntimeException | Error failure) {
                outcome.completeExceptionally(failure);
            }
        });
    }

    void release(String ticket) {
        lastAsked.remove(ticket);
    }

    boolean wasAskedAfter(Instant moment) {
        lastAsked.values().removeIf(asked -> asked.isBefore(moment));
        return !lastAsked.isEmpty();
    }

    void stop(RuntimeException reason) {
        outcome.completeExceptionally(reason);
        computation.cancel();
        Future<?> queued = task;
        if (queued != null) {
            queued.cancel(false);
        }
    }
}
