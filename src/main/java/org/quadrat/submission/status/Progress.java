package org.quadrat.submission.status;

import java.util.function.Consumer;

/** @param total 0 when it is not known */
public record Progress(String activity, long done, long total) {
    public static final Consumer<Progress> UNWATCHED = progress -> {};

    static final Progress WAITING = new Progress("Waiting for its turn", 0, 0);
}
