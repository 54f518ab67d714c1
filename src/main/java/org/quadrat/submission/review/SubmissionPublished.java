package org.quadrat.submission.review;

import java.util.Set;
import org.quadrat.submission.store.Submission;

/** A CDI event, fired inside the transaction that publishes a submission, once its rows are written. A dry run fires it too. */
public record SubmissionPublished(Submission submission, Set<String> projects) {}
