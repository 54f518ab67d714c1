package org.quadrat.analysis.run;

/** As many analyses are waiting as may. */
public final class QueueFull extends RuntimeException {
    QueueFull() {
        super("Too many analyses are waiting to run. Try again in a minute.");
    }
}
