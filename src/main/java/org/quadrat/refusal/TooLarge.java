package org.quadrat.refusal;

/** What was sent is past a limit of size. The message names the limit. */
public final class TooLarge extends RuntimeException {
    public TooLarge(String reason) {
        super(reason);
    }
}
