package org.quadrat.taxonomy.match;

import java.util.Comparator;
import org.quadrat.taxonomy.Taxon;

/**
 * A suggestion with the strength that ranks it.
 *
 * @param needsLook whether something keeps it from being confident, however strong it is
 */
record Candidate(Taxon taxon, MatchKind kind, double strength, String reason, boolean needsLook) {
    static final Comparator<Candidate> BEST_FIRST = Comparator.comparingDouble(Candidate::standing)
            .reversed()
            .thenComparing(it -> it.taxon().name());

    Candidate(Taxon taxon, MatchKind kind, double strength, String reason) {
        this(taxon, kind, strength, reason, false);
    }

    Candidate weakenedBy(double cost, String why) {
        return new Candidate(taxon, kind, strength - cost, why + " " + reason, needsLook);
    }

    Candidate supportedBy(double gain, String why) {
        return new Candidate(taxon, kind, strength + gain, reason + " " + why, needsLook);
    }

    Candidate as(MatchKind other) {
        return new Candidate(taxon, other, strength, reason, needsLook);
    }

    /** The same, but for a reviewer to look at before it is accepted. */
    Candidate withCaution(String why) {
        return new Candidate(taxon, kind, strength, reason + " " + why, true);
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
