package org.quadrat.refusal;

/** The request is sound, but the present state of things rules it out. The message says what stands in the way. */
public final class Conflict extends RuntimeException {
    public Conflict(String reason) {
        super(reason);
    }
}
