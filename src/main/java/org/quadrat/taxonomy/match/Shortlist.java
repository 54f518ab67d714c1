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

    /** The taxa whose records can change the order. */
    public Stream<String> acceptedCodesToWeigh() {
        return candidates.stream()
                .filter(it -> it.taxon().isMisapplied() || !Ranking.UNMOVED_BY_RECORDS.contains(it.kind()))
                .map(it -> it.taxon().acceptedCode());
    }

    public NameMatch ranked(Evidence evidence) {
        Ranking ranking = new Ranking(candidates, evidence);
        return new NameMatch(
                written, automatic, automatic || ranking.isConfident(), ranking.best(NameMatcher.MOST_SUGGESTIONS));
    }
}
