package org.quadrat.http.limit;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.quadrat.refusal.TooManyRequests;

/** Admits the calls of one kind, within their limits. */
final class CallLimiter {
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final Duration RETRY_WHEN_BUSY = Duration.ofSeconds(5);

    /** Bounds the memory that a flood of addresses can take. */
    private static final int CLIENTS_REMEMBERED = 50_000;

    private final String calls;
    private final CallLimits.Limit limit;
    private final LoadingCache<String, Bucket> allowances;
    private final List<String> running = new ArrayList<>();

    /** @param calls what they are called in a refusal, such as "downloads" */
    CallLimiter(String calls, CallLimits.Limit limit) {
        this.calls = calls;
        this.limit = limit;
        int rate = limit.perMinute();
        // After an idle minute a bucket is full again, and so no different from a new one.
        allowances = Caffeine.newBuilder()
                .expireAfterAccess(MINUTE)
                .maximumSize(CLIENTS_REMEMBERED)
                .build(client -> Bucket.builder()
                        .addLimit(it -> it.capacity(rate).refillGreedy(rate, MINUTE))
                        .build());
    }

    /** Each call that is admitted must {@link #leave}. One that is refused costs the client nothing. */
    synchronized void enter(String client) {
        if (Collections.frequency(running, client) >= limit.perClient()) {
            throw new TooManyRequests(
                    "You have as many " + calls + " running as one client may. Let one finish first.", RETRY_WHEN_BUSY);
        }
        if (running.size() >= limit.atOnce()) {
            throw new TooManyRequests(
                    "The archive is busy with other " + calls + ". Try again in a few seconds.", RETRY_WHEN_BUSY);
        }
        ConsumptionProbe allowance = allowances.get(client).tryConsumeAndReturnRemaining(1);
        if (!allowance.isConsumed()) {
            throw new TooManyRequests(
                    "One client may ask for %d %s a minute. Wait a moment and try again."
                            .formatted(limit.perMinute(), calls),
                    Duration.ofNanos(allowance.getNanosToWaitForRefill()).plusSeconds(1));
        }
        running.add(client);
    }

    synchronized void leave(String client) {
        running.remove(client);
    }
}
