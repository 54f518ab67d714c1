package org.quadrat.refusal;

import java.time.Duration;

/** A limit on costly calls was reached. The message says which. */
public final class TooManyRequests extends RuntimeException {
    private final Duration retryAfter;

    public TooManyRequests(String reason, Duration retryAfter) {
        super(reason);
        this.retryAfter = retryAfter;
    }

    public Duration retryAfter() {
        return retryAfter;
    }
}
