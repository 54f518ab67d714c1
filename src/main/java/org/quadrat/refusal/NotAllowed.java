package org.quadrat.refusal;

/** The viewer's roles do not cover what they asked for. */
public final class NotAllowed extends RuntimeException {
    public NotAllowed(String reason) {
        super(reason);
    }
}
