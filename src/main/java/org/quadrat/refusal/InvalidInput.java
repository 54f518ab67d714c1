package org.quadrat.refusal;

/** A value that the user gave cannot be used. The message names it and says what to do. */
public final class InvalidInput extends RuntimeException {
    public InvalidInput(String reason) {
        super(reason);
    }
}
