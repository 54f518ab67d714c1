package org.quadrat.taxonomy.match;

import java.util.List;
import java.util.stream.Stream;

/** The names that a written one may mean, before the archive's records have been weighed. */
public final class Shortlist {
    private final String written;
    private final boolean automatic;
    private final List<Candidate> candidates;

    Shortlist(String written, boolean automatic, List<Candidate> candidates) {
        this.written = written;
        this.automatic = automatic;
        this.candidates = candidates;
    }

    public String written() {
        return written;
    }

    /** The taxa whose records can change the order. */
    public Stream<String> acceptedCodesToWeigh() {
        return candidates.stream()
                .filter(it -> it.taxon().isMisapplied() || !Ranking.UNMOVED_BY_RECORDS.contains(it.kind()))
                .map(it -> it.taxon().acceptedCode());
    }

    /** Whether records could change which suggestion is first. */
    public boolean isOpenToEvidence() {
        return !automatic && acceptedCodesToWeigh().findAny().isPresent();
    }

    public NameMatch ranked(Evidence evidence) {
        Ranking ranking = new Ranking(candidates, evidence);
        boolean confident = automatic || (ranking.isConfident() && holdsWithoutDecisions(ranking, evidence));
        return new NameMatch(written, automatic, confident, ranking.best(NameMatcher.MOST_SUGGESTIONS));
    }

    /** One project's Carex 1 is not another's, so an earlier decision cannot make a match confident. */
    private boolean holdsWithoutDecisions(Ranking ranking, Evidence evidence) {
        Suggestion first = ranking.best(1).get(0);
        if (first.kind() != MatchKind.EARLIER_DECISION) {
            return true;
        }
        Ranking byRules = new Ranking(
                candidates.stream()
                        .filter(it -> it.kind() != MatchKind.EARLIER_DECISION)
                        .toList(),
                evidence);
        return byRules.isConfident()
                && byRules.best(1)
                        .get(0)
                        .taxon()
                        .acceptedCode()
                        .equals(first.taxon().acceptedCode());
    }
}
