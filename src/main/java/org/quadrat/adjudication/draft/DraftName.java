package org.quadrat.adjudication.draft;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One distinct original name of a submission.
 *
 * @param coverMin of the rows where it is present; null if none gives a cover
 * @param proposals the checklist names that the contributor gave for it
 * @param automatic the checklist names that its rows get with no reviewer
 * @param unmatchedVisits the visits in which a row of it has no automatic match
 * @param decisions those that stand, the latest first
 */
public record DraftName(
        String original,
        int records,
        @Nullable BigDecimal coverMin,
        @Nullable BigDecimal coverMax,
        List<String> visits,
        List<String> proposals,
        List<String> automatic,
        List<String> unmatchedVisits,
        List<NameDecision> decisions) {

    public List<String> openVisits() {
        return unmatchedVisits.stream()
                .filter(visit -> adjudicationIn(visit).isEmpty())
                .toList();
    }

    /** The decision that gives this visit's records their name, if a reviewer has made one. */
    public Optional<NameDecision> adjudicationIn(String visit) {
        return NameDecision.adjudicating(decisions, visit);
    }

    /** Whether it still blocks publishing. */
    public boolean isOpen() {
        return !openVisits().isEmpty();
    }

    public boolean needsReviewer() {
        return !unmatchedVisits.isEmpty();
    }

    /** A reviewer's question, until the name has been decided. */
    public Optional<NameDecision> question() {
        return decisions.stream()
                .filter(it -> it.kind == NameDecision.Kind.ASKED && isOpen())
                .findFirst();
    }
}
