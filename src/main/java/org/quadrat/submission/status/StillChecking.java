package org.quadrat.submission.status;

import org.quadrat.submission.store.Submission;

/** What was asked for needs a check that has not finished. */
public final class StillChecking extends RuntimeException {
    private final transient Submission submission;
    private final transient Progress progress;

    StillChecking(Submission submission, Progress progress) {
        super(progress.activity());
        this.submission = submission;
        this.progress = progress;
    }

    public Submission submission() {
        return submission;
    }

    public Progress progress() {
        return progress;
    }
}
