package org.quadrat.taxonomy.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.parser.LatinWord;

/** Which genus was meant, and what to suggest when nothing below it convinces. */
final class GenusRules {
    /** A listed genus that the written word may stand for. */
    record Reading(NameIndex.Genus genus, double slips, String difference, boolean partial) {
        /** A suggestion that rests on this reading. */
        Candidate weigh(Candidate candidate) {
            Candidate weaker = candidate.weakenedBy(RuleWeights.PER_SLIP * slips, difference);
            if (partial && candidate.isConvincing()) {
                return weaker.as(MatchKind.ABBREVIATION);
            }
            return slips > 0 && candidate.kind() == MatchKind.EXACT ? weaker.as(MatchKind.SPELLING) : weaker;
        }
    }

    /** Below this, so many genera begin alike that only an epithet can tell them apart, as {@link FieldCodes} lets it. */
    private static final int SHORTEST_PARTIAL = 4;

    /** In slips. Crews cut a long genus short on purpose, so that is likelier than any slip. */
    private static final double CUT_SHORT_COST = 0.4;

    /** A genus stands for a former one if it has taken this share of its names. */
    private static final double MOST_NAMES = 0.75;

    private final Checklist checklist;
    private final NameIndex index;

    GenusRules(Checklist checklist, NameIndex index) {
        this.checklist = checklist;
        this.index = index;
    }

    /** The genus as written if it is listed, and otherwise those of near spelling or of which it is a part. */
    List<Reading> readings(String written) {
        Optional<NameIndex.Genus> listed = index.genus(written);
        if (listed.isPresent()) {
            return List.of(new Reading(listed.get(), 0, "", false));
        }
        LatinWord word = new LatinWord(written);
        double allowed = SpellingTolerance.allowedSlips(word, index);
        List<Reading> readings = new ArrayList<>();
        for (NameIndex.Genus genus : index.genera()) {
            double slips =
                    word.mayBeWithin(allowed, genus.word()) ? word.distanceTo(genus.word()) : Double.POSITIVE_INFINITY;
            if (slips <= allowed) {
                readings.add(new Reading(genus, slips, SpellingTolerance.difference(word, genus.word()), false));
            } else if (written.length() >= SHORTEST_PARTIAL) {
                String whole = genus.word().text();
                PartialWord.of(written, whole)
                        .ifPresent(part -> readings.add(new Reading(
                                genus, whole.startsWith(written) ? CUT_SHORT_COST : part.cost(), part.reason(), true)));
            }
        }
        return readings;
    }

    /** The genus's own row, or else the genera that now hold its species. */
    List<Candidate> fallback(Reading reading, MatchKind kind, double strength, String reason) {
        List<Candidate> found = reading.genus().rows().isEmpty()
                ? successors(reading.genus())
                : reading.genus().rows().stream()
                        .map(row -> new Candidate(row, kind, strength, reason))
                        .toList();
        return found.stream().map(reading::weigh).toList();
    }

    /** The accepted genera that the names written with this genus belong to. */
    Set<String> acceptedGenera(NameIndex.Genus genus) {
        return genus.names().stream().map(Taxon::genus).collect(Collectors.toSet());
    }

    private List<Candidate> successors(NameIndex.Genus genus) {
        Map<String, Long> counts =
                genus.names().stream().collect(Collectors.groupingBy(Taxon::genus, Collectors.counting()));
        List<Candidate> found = new ArrayList<>();
        counts.forEach((name, count) -> {
            double share = (double) count / genus.names().size();
            // A genus that was scattered says less than the life form that its parts have in common.
            double strength = share >= MOST_NAMES ? RuleWeights.GENUS : RuleWeights.GUESS + share;
            String reason = "The genus is not listed. %d of the %d names written with it are now in %s."
                    .formatted(count, genus.names().size(), name);
            checklist
                    .named(name)
                    .ifPresent(it -> found.add(new Candidate(it, MatchKind.OTHER_GENUS, strength, reason)));
        });
        return found;
    }
}
