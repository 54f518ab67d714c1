package org.quadrat.submission.store;

import java.time.Instant;

/** A submission's arrival in a state, with what was said. */
public record SubmissionEvent(Instant happenedAt, String accountName, SubmissionState state, String comment) {
    public String verb() {
        return switch (state) {
            case DRAFT -> "Started";
            case SUBMITTED -> "Sent";
            case RETURNED -> "Returned";
            case REJECTED -> "Rejected";
            case PUBLISHED -> "Published";
        };
    }
}
