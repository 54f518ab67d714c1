package org.quadrat.submission.review;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import org.quadrat.access.CurrentViewer;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.publish.Publication;
import org.quadrat.submission.publish.Publisher;
import org.quadrat.submission.status.DraftChecks;
import org.quadrat.submission.status.Progress;
import org.quadrat.submission.status.StoredDrafts;
import org.quadrat.submission.status.StoredFindings;
import org.quadrat.submission.status.SubmissionNames;
import org.quadrat.submission.store.Submission;
import org.quadrat.submission.store.SubmissionState;
import org.quadrat.submission.store.Submissions;

/** A submission's way from draft to publication. */
@ApplicationScoped
public class Reviewing {
    private final Submissions submissions;
    private final DraftChecks checks;
    private final StoredFindings findings;
    private final StoredDrafts drafts;
    private final SubmissionNames names;
    private final Publisher publisher;
    private final ReviewSettings settings;
    private final CurrentViewer current;
    private final Event<SubmissionPublished> published;

    Reviewing(
            Submissions submissions,
            DraftChecks checks,
            StoredFindings findings,
            StoredDrafts drafts,
            SubmissionNames names,
            Publisher publisher,
            ReviewSettings settings,
            CurrentViewer current,
            Event<SubmissionPublished> published) {
        this.submissions = submissions;
        this.checks = checks;
        this.findings = findings;
        this.drafts = drafts;
        this.names = names;
        this.publisher = publisher;
        this.settings = settings;
        this.current = current;
        this.published = published;
    }

    /** Checks the draft afresh and, unless it has errors, hands it to the reviewers. Open names are theirs to settle. */
    @Transactional
    public Verdict send(UUID id, String comment) {
        Submission submission = submissions.edit(id);
        if (checks.check(submission, Progress.UNWATCHED).errors() == 0) {
            submissions.moveTo(submission, SubmissionState.SUBMITTED, comment);
        }
        return new Verdict(errorsOf(id), List.of());
    }

    @Transactional
    public void returnForChanges(UUID id, String comment) {
        turnDown(id, SubmissionState.RETURNED, comment);
    }

    @Transactional
    public void reject(UUID id, String comment) {
        turnDown(id, SubmissionState.REJECTED, comment);
    }

    @Transactional
    public Publication dryRun(UUID id) {
        Submission submission = submissions.review(id);
        return publisher.rehearse(drafts.draft(id), submission.purpose(), drafts.review(id, names.rule(submission)));
    }

    /** The submission's lock makes a second attempt wait for the first, and then find it published. */
    @Transactional
    public Verdict publish(UUID id, String comment) {
        Submission submission = submissions.review(id);
        current.get().require(mayPublish(id), "You worked on this submission, so another reviewer must publish it.");
        String note = switch (submission.mode) {
            case ADD -> "First publication.";
            case AMEND -> "Rows added or replaced.";
            case REPLACE -> "Whole project replaced.";
        };
        Publication publication = publisher.publish(
                drafts.draft(id), submission.purpose(), drafts.review(id, names.rule(submission)), note);
        if (publication.report().isPublishable()) {
            submissions.moveTo(submission, SubmissionState.PUBLISHED, comment);
            published.fire(
                    new SubmissionPublished(submission, publication.report().projects()));
            return new Verdict(List.of(), List.of());
        }
        // The archive or the checklist has moved on, so the pages must show what stands in the way now.
        checks.check(submission, Progress.UNWATCHED);
        return new Verdict(errorsOf(id), publication.report().openNames());
    }

    public boolean mayPublish(UUID id) {
        return settings.allowOwn() || !submissions.isOwnWork(id);
    }

    private void turnDown(UUID id, SubmissionState state, String comment) {
        Submission submission = submissions.review(id);
        if (comment.isBlank()) {
            throw new InvalidInput("Tell the contributor why, in the comment.");
        }
        checks.check(submission, Progress.UNWATCHED);
        submissions.moveTo(submission, state, comment);
    }

    private List<Finding> errorsOf(UUID id) {
        return findings.of(id).stream().filter(Finding::isError).toList();
    }
}
