package org.quadrat.submission.finding;

import java.util.Locale;

public enum Severity {
    /** Blocks publishing. */
    ERROR,
    /** Is shown to contributor and reviewer, and blocks nothing. */
    WARNING;

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }
}
