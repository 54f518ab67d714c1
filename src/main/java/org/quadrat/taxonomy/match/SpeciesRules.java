package org.quadrat.taxonomy.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.parser.LatinWord;
import org.quadrat.taxonomy.parser.ParsedName;

/** Suggestions for a binomial: in its own genus first, then in the genera that have taken its species. */
final class SpeciesRules {
    private static final int SHORTEST_ABBREVIATION = 3;

    private final NameIndex index;
    private final GenusRules genera;
    private final LowerRankRules lowerRanks;

    SpeciesRules(NameIndex index, GenusRules genera) {
        this.index = index;
        this.genera = genera;
        this.lowerRanks = new LowerRankRules(index);
    }

    List<Candidate> suggest(ParsedName name, List<GenusRules.Reading> readings) {
        LatinWord epithet = new LatinWord(name.epithet());
        List<Candidate> found = new ArrayList<>();
        for (GenusRules.Reading reading : readings) {
            List<Candidate> inGenus = inGenus(name, epithet, reading.genus());
            if (inGenus.stream().noneMatch(it -> it.strength() > RuleWeights.RELATED_GENUS)) {
                inGenus.addAll(inRelatedGenera(name, epithet, reading.genus()));
            }
            inGenus.forEach(it -> found.add(misspeltGenus(it, reading)));
        }
        return found;
    }

    private static Candidate misspeltGenus(Candidate candidate, GenusRules.Reading reading) {
        Candidate weaker = candidate.weakenedBy(RuleWeights.PER_SLIP * reading.slips(), reading.difference());
        return reading.slips() > 0 ? respelt(weaker) : weaker;
    }

    private static Candidate respelt(Candidate candidate) {
        return candidate.kind() == MatchKind.EXACT
                ? new Candidate(candidate.taxon(), MatchKind.SPELLING, candidate.strength(), candidate.reason())
                : candidate;
    }

    private List<Candidate> inGenus(ParsedName name, LatinWord epithet, NameIndex.Genus genus) {
        List<Candidate> found = new ArrayList<>();
        boolean isListed = genus.species().containsKey(epithet.text());
        for (NameIndex.Species species : genus.species().values()) {
            double slips = epithet.distanceTo(species.epithet());
            String listed = species.epithet().text();
            if (slips == 0) {
                found.addAll(lowerRanks.suggest(name, species));
            } else if (slips <= SpellingTolerance.allowedSlips(epithet, index) && (!isListed || slips < 1)) {
                String why = SpellingTolerance.difference(epithet, species.epithet());
                lowerRanks
                        .suggest(name, species)
                        .forEach(it -> found.add(respelt(it.weakenedBy(RuleWeights.PER_SLIP * slips, why))));
            } else if (!isListed
                    && epithet.text().length() >= SHORTEST_ABBREVIATION
                    && listed.startsWith(epithet.text())) {
                String why = "“%s” is the start of “%s”.".formatted(epithet.text(), listed);
                offer(found, species, MatchKind.ABBREVIATION, RuleWeights.ABBREVIATION, why);
            } else if (!isListed && SpellingTolerance.shareRoot(epithet.text(), listed)) {
                String why = "“%s” has the same root as “%s”.".formatted(epithet.text(), listed);
                offer(found, species, MatchKind.SIMILAR, RuleWeights.SAME_ROOT, why);
            } else if (slips <= LatinWord.MOST_EDITS && 2 * slips < listed.length()) {
                String why = "“%s” looks like “%s”, but may well be another species.".formatted(epithet.text(), listed);
                offer(found, species, MatchKind.SIMILAR, RuleWeights.SIMILAR - slips, why);
            } else if (listed.equals(name.lowerEpithet())) {
                String why = "The checklist has “%s” as a species.".formatted(listed);
                offer(found, species, MatchKind.OTHER_RANK, RuleWeights.RELATED_GENUS, why);
            }
        }
        return found;
    }

    private List<Candidate> inRelatedGenera(ParsedName name, LatinWord epithet, NameIndex.Genus genus) {
        Set<String> related = genera.acceptedGenera(genus);
        Set<String> families = genus.rows().stream().map(Taxon::family).collect(Collectors.toSet());
        List<Candidate> found = new ArrayList<>();
        for (NameIndex.Species species : index.speciesWithStem(epithet)) {
            if (species.rows().isEmpty() || species.genus().equals(genus.word().text())) {
                continue;
            }
            Taxon row = species.rows().get(0);
            if (related.contains(row.genus())) {
                String why = "The same epithet, in a genus that shares species with the one written.";
                for (Candidate candidate : lowerRanks.suggest(name, species)) {
                    double strength = Math.min(
                            candidate.strength(), RuleWeights.RELATED_GENUS + candidate.strength() / RuleWeights.EXACT);
                    found.add(new Candidate(candidate.taxon(), MatchKind.OTHER_GENUS, strength, why));
                }
            } else if (families.contains(row.family())) {
                String why = "The same epithet, in another genus of the %s.".formatted(row.family());
                offer(found, species, MatchKind.OTHER_GENUS, RuleWeights.SIMILAR, why);
            }
        }
        return found;
    }

    private static void offer(
            List<Candidate> found, NameIndex.Species species, MatchKind kind, double strength, String reason) {
        species.rows().forEach(row -> found.add(new Candidate(row, kind, strength, reason)));
    }
}
