package org.quadrat.adjudication.draft;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.quadrat.access.AuditTrail;
import org.quadrat.access.CurrentViewer;
import org.quadrat.adjudication.published.Readjudication;
import org.quadrat.catalog.Counts;
import org.quadrat.refusal.Conflict;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.submission.store.Submission;
import org.quadrat.submission.store.Submissions;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Checklists;
import org.quadrat.taxonomy.Taxon;

/** A reviewer's decisions about the names of a submission that is in review. */
@ApplicationScoped
public class NameDecisions {
    private final Submissions submissions;
    private final DraftNames names;
    private final Checklists checklists;
    private final CurrentViewer current;
    private final AuditTrail audit;

    NameDecisions(
            Submissions submissions, DraftNames names, Checklists checklists, CurrentViewer current, AuditTrail audit) {
        this.submissions = submissions;
        this.names = names;
        this.checklists = checklists;
        this.current = current;
        this.audit = audit;
    }

    /** @param visits the visits that the decision covers; empty for all */
    @Transactional
    public NameDecision adjudicate(
            UUID submission, String original, String taxonName, List<String> visits, String note) {
        Submission reviewed = submissions.review(submission);
        Set<String> holding = Set.copyOf(name(submission, original).visits());
        visits.stream().filter(visit -> !holding.contains(visit)).findFirst().ifPresent(visit -> {
            throw new InvalidInput("Visit %s has no record of “%s”.".formatted(visit, original));
        });
        NameDecision decision = decision(submission, original, NameDecision.Kind.ADJUDICATED, note, Instant.now());
        decision.visits = visits.isEmpty() ? null : visits;
        return give(decision, taxonName, checklists.pinned(), reviewed);
    }

    /**
     * Adjudicates many names in one step, which one undo takes back. A name that someone has dealt with meanwhile is
     * left as it is. Returns the number adjudicated.
     */
    @Transactional
    public int adjudicateUndecided(UUID submission, Map<String, String> taxonByOriginal) {
        Submission reviewed = submissions.review(submission);
        Checklist checklist = checklists.pinned();
        Instant now = Instant.now();
        List<String> undecided = names.of(submission).stream()
                .filter(it -> it.decisions().isEmpty() && taxonByOriginal.containsKey(it.original()))
                .map(DraftName::original)
                .toList();
        for (String original : undecided) {
            NameDecision decision = decision(submission, original, NameDecision.Kind.ADJUDICATED, "", now);
            give(decision, requireNonNull(taxonByOriginal.get(original)), checklist, reviewed);
        }
        return undecided.size();
    }

    /** Leaves the name open: deferred, or with a question to the contributor. */
    @Transactional
    public NameDecision leaveOpen(UUID submission, String original, NameDecision.Kind kind, String note) {
        submissions.review(submission);
        if (!name(submission, original).isOpen()) {
            throw new Conflict(
                    "“%s” is settled, and only an open name can be put aside. Choose another name for it, or undo its decision."
                            .formatted(original));
        }
        if (kind == NameDecision.Kind.ASKED && note.isBlank()) {
            throw new InvalidInput("Write the question for the contributor.");
        }
        NameDecision decision = decision(submission, original, kind, note, Instant.now());
        decision.persist();
        return decision;
    }

    /** Takes back a decision, with any made in the same step. Returns their original names. */
    @Transactional
    public List<String> undo(UUID submission, long decisionId) {
        Submission reviewed = submissions.review(submission);
        NameDecision decision = NameDecision.<NameDecision>find(
                        "submissionId = ?1 AND decisionId = ?2", submission, decisionId)
                .firstResultOptional()
                .orElseThrow(() -> new Conflict("This submission has no such decision to undo."));
        List<NameDecision> step = NameDecision.list(
                "submissionId = ?1 AND decidedAt = ?2 AND decidedBy = ?3 ORDER BY decisionId",
                submission,
                decision.decidedAt,
                decision.decidedBy);
        for (NameDecision each : step) {
            if (!each.undone) {
                each.undone = true;
                record(reviewed, "Undid a decision on “" + each.nameOriginal + "”.");
            }
        }
        return step.stream().map(it -> it.nameOriginal).toList();
    }

    private DraftName name(UUID submission, String original) {
        return names.of(submission).stream()
                .filter(it -> it.original().equals(original))
                .findFirst()
                .orElseThrow(() -> new InvalidInput("The submission has no original name “" + original + "”."));
    }

    private NameDecision decision(UUID submission, String original, NameDecision.Kind kind, String note, Instant now) {
        if (note.length() > Readjudication.LONGEST_REASON) {
            throw new InvalidInput(
                    "Shorten the note or question to " + Counts.of(Readjudication.LONGEST_REASON, "character") + ".");
        }
        NameDecision decision = new NameDecision();
        decision.submissionId = submission;
        decision.nameOriginal = original;
        decision.kind = kind;
        decision.note = note;
        decision.decidedAt = now.truncatedTo(ChronoUnit.MICROS); // As the database keeps it.
        decision.decidedBy = current.get().name();
        return decision;
    }

    private NameDecision give(NameDecision decision, String taxonName, Checklist checklist, Submission reviewed) {
        Taxon taxon = checklist
                .named(taxonName)
                .orElseThrow(() -> new InvalidInput("The checklist has no name “" + taxonName + "”."));
        decision.taxonCode = taxon.code();
        decision.persist();
        String where = decision.visits == null ? "" : " in " + Counts.of(decision.visits.size(), "visit");
        record(
                reviewed,
                "Adjudicated “%s” to %s%s. %s".formatted(decision.nameOriginal, taxon.name(), where, decision.note));
        return decision;
    }

    private void record(Submission reviewed, String detail) {
        audit.record(AuditTrail.Kind.NAME, reviewed.organizationId, reviewed.title, detail.strip());
    }
}
