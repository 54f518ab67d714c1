package org.quadrat.taxonomy.match;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.parser.Spelling;

/** Weighs candidates with the archive's evidence and keeps the best name of each accepted taxon. */
final class Ranking {
    /** A taxon in this many visits earns half of what frequency can add. */
    private static final double HALF_VISITS = 10;
    /** A record this far away earns half of what nearness can add. */
    private static final double HALF_KM = 50;

    /** A taxon in this share of the most similar visits earns half of what companions can add. */
    private static final double HALF_SHARE = 0.1;

    private static final Set<MatchKind> NEVER_CONFIDENT =
            Set.of(MatchKind.DOUBTFUL, MatchKind.MISAPPLIED, MatchKind.ABBREVIATION, MatchKind.SIMILAR);
    /** Records tell rival identifications apart. They say nothing of whether to give up on identifying. */
    static final Set<MatchKind> UNMOVED_BY_RECORDS =
            Set.of(MatchKind.EXACT, MatchKind.CODE, MatchKind.HIGHER_RANK, MatchKind.LIFE_FORM);

    private final List<Candidate> ranked;

    Ranking(List<Candidate> candidates, Evidence evidence) {
        Set<String> seen = new HashSet<>();
        ranked = candidates.stream()
                .sorted(Candidate.BEST_FIRST)
                .filter(it -> seen.add(it.taxon().acceptedCode()))
                .map(it -> withRecords(markedIfMisapplied(it), evidence))
                .sorted(Candidate.BEST_FIRST)
                .toList();
    }

    List<Suggestion> best(int limit) {
        return ranked.stream()
                .limit(limit)
                .map(it -> new Suggestion(it.taxon(), it.kind(), Spelling.tidy(it.reason())))
                .toList();
    }

    boolean isConfident() {
        if (ranked.isEmpty()) {
            return false;
        }
        Candidate first = ranked.get(0);
        // A genus has no second word to bear it out, and many a plain word is one slip from some genus.
        boolean isGuessedGenus =
                first.kind() == MatchKind.SPELLING && !first.taxon().name().contains(" ");
        return first.strength() >= RuleWeights.CONFIDENT
                && !first.needsLook()
                && !isGuessedGenus
                && !NEVER_CONFIDENT.contains(first.kind())
                && (ranked.size() == 1 || first.strength() - ranked.get(1).strength() >= RuleWeights.PER_SLIP);
    }

    private static Candidate markedIfMisapplied(Candidate candidate) {
        Taxon taxon = candidate.taxon();
        if (!taxon.isMisapplied() || candidate.kind() == MatchKind.EARLIER_DECISION) {
            return candidate;
        }
        String why = "%s The checklist says that this name has been misapplied to %s."
                .formatted(candidate.reason(), taxon.acceptedName());
        return new Candidate(taxon, MatchKind.MISAPPLIED, candidate.strength(), why);
    }

    private static Candidate withRecords(Candidate candidate, Evidence evidence) {
        Optional<Evidence.Recorded> recorded = evidence.recordsOf(candidate.taxon());
        if (recorded.isEmpty() || UNMOVED_BY_RECORDS.contains(candidate.kind())) {
            return candidate;
        }
        long visits = recorded.get().visits();
        Double km = recorded.get().nearestKm();
        double share = evidence.shareAsCompanion(candidate.taxon());
        double support = RuleWeights.MOST_FROM_FREQUENCY * visits / (visits + HALF_VISITS)
                + (km == null ? 0 : RuleWeights.MOST_FROM_NEARNESS * HALF_KM / (HALF_KM + km))
                + RuleWeights.MOST_FROM_COMPANIONS * share / (share + HALF_SHARE);
        String why = String.format(
                Locale.ROOT,
                "Recorded in %s%,d %s%s.",
                recorded.get().orMore() ? "at least " : "",
                visits,
                visits == 1 ? "visit" : "visits",
                km == null ? "" : String.format(Locale.ROOT, ", the nearest within %,.0f km", Math.floor(km) + 1));
        String together = share == 0
                ? ""
                : " In %d%% of the visits most like these.".formatted(Math.max(1, Math.round(100 * share)));
        return candidate.supportedBy(support, why + together);
    }
}
