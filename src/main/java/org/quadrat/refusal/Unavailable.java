package org.quadrat.refusal;

/** A service that the request needs cannot be reached. The message says which, and that nothing was changed. */
public final class Unavailable extends RuntimeException {
    public Unavailable(String reason) {
        super(reason);
    }

    public Unavailable(String reason, Throwable cause) {
        super(reason, cause);
    }
}
