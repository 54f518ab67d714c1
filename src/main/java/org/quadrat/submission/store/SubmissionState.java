package org.quadrat.submission.store;

import java.util.Locale;

public enum SubmissionState {
    DRAFT("Draft"),
    SUBMITTED("In review"),
    RETURNED("Returned for changes"),
    REJECTED("Rejected"),
    PUBLISHED("Published");

    private final String label;

    SubmissionState(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Whether the contributor has something to learn from the reviewer's comment. */
    public boolean isTurnedDown() {
        return this == RETURNED || this == REJECTED;
    }

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isEditable() {
        return this == DRAFT || this == RETURNED;
    }
}
