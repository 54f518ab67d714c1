package org.quadrat.submission.names;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.quadrat.access.AuditTrail;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.InvalidInput;
import org.quadrat.access.NoSuchRecord;
import org.quadrat.database.Database;
import org.quadrat.submission.store.Submission;
import org.quadrat.submission.store.Submissions;
import org.quadrat.taxonomy.Checklists;
import org.quadrat.taxonomy.Taxon;

/** A reviewer's decisions about the names of a submission that is in review. */
@ApplicationScoped
public class NameDecisions {
    private final Submissions submissions;
    private final Checklists checklists;
    private final CurrentViewer current;
    private final AuditTrail audit;
    private final Database database;

    NameDecisions(
            Submissions submissions,
            Checklists checklists,
            CurrentViewer current,
            AuditTrail audit,
            Database database) {
        this.submissions = submissions;
        this.checklists = checklists;
        this.current = current;
        this.audit = audit;
        this.database = database;
    }

    /** @param visits the visits that the decision covers; empty for all */
    @Transactional
    public NameDecision adjudicate(
            UUID submission, String original, String taxonName, List<String> visits, String note) {
        Submission reviewed = submissions.review(submission);
        Taxon taxon = checklists
                .pinned()
                .named(taxonName)
                .orElseThrow(() -> new InvalidInput("The checklist has no name “" + taxonName + "”."));
        NameDecision decision = decision(reviewed, original, NameDecision.Kind.ADJUDICATED, note);
        decision.taxonCode = taxon.code();
        decision.visits = visits.isEmpty() ? null : visits;
        decision.persist();
        audit.record(
                AuditTrail.Kind.NAME,
                reviewed.organizationId,
                reviewed.title,
                "Adjudicated “" + original + "” to " + taxon.name() + ". " + note);
        return decision;
    }

    /** Leaves the name open: deferred, or with a question to the contributor. */
    @Transactional
    public NameDecision leaveOpen(UUID submission, String original, NameDecision.Kind kind, String note) {
        NameDecision decision = decision(submissions.review(submission), original, kind, note);
        decision.persist();
        return decision;
    }

    @Transactional
    public void undo(UUID submission, long decisionId) {
        Submission reviewed = submissions.review(submission);
        NameDecision decision = NameDecision.<NameDecision>find(
                        "submissionId = ?1 AND decisionId = ?2", submission, decisionId)
                .firstResultOptional()
                .orElseThrow(() -> new NoSuchRecord("decision"));
        decision.undone = true;
        audit.record(
                AuditTrail.Kind.NAME,
                reviewed.organizationId,
                reviewed.title,
                "Undid a decision on “" + decision.nameOriginal + "”.");
    }

    private NameDecision decision(Submission submission, String original, NameDecision.Kind kind, String note) {
        boolean recorded = database.call(handle -> handle.select(
                        "SELECT EXISTS (SELECT FROM quadrat.draft_name WHERE submission_id = ? AND name_original = ?)",
                        submission.submissionId,
                        original)
                .mapTo(Boolean.class)
                .one());
        if (!recorded) {
            throw new InvalidInput("The submission has no original name “" + original + "”.");
        }
        NameDecision decision = new NameDecision();
        decision.submissionId = submission.submissionId;
        decision.nameOriginal = original;
        decision.kind = kind;
        decision.note = note;
        decision.decidedAt = Instant.now();
        decision.decidedBy = current.get().name();
        return decision;
    }
}
