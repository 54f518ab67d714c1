package org.quadrat.taxonomy.match;

import java.util.Comparator;
import org.quadrat.taxonomy.Taxon;

/** A suggestion with the strength that ranks it. */
record Candidate(Taxon taxon, MatchKind kind, double strength, String reason) {
    static final Comparator<Candidate> BEST_FIRST = Comparator.comparingDouble(Candidate::standing)
            .reversed()
            .thenComparing(it -> it.taxon().name());

    Candidate weakenedBy(double cost, String why) {
        return new Candidate(taxon, kind, strength - cost, why + " " + reason);
    }

    /** This name offered as something to look at only. */
    Candidate merelySimilar(String why) {
        return new Candidate(taxon, MatchKind.SIMILAR, RuleWeights.SIMILAR + strength / RuleWeights.EXACT, why);
    }

    boolean isConvincing() {
        return strength > RuleWeights.GENUS;
    }

    private double standing() {
        return strength + (taxon.isAccepted() ? RuleWeights.NUDGE / 10 : 0);
    }
}
