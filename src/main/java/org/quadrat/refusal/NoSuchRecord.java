package org.quadrat.refusal;

/** A record does not exist or is hidden from the viewer. The two are never told apart. */
public final class NoSuchRecord extends RuntimeException {
    /** @param kind what was looked for, such as {@code "site"} */
    public NoSuchRecord(String kind) {
        super("There is no such " + kind + ".");
    }
}
