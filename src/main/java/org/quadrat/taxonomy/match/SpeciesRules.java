package org.quadrat.taxonomy.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LongestCommonSubsequence;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.parser.LatinWord;
import org.quadrat.taxonomy.parser.ParsedName;

/** Suggestions for a binomial: in its own genus first, then in the genera that have taken its species. */
final class SpeciesRules {
    /** A genus with no more accepted species than this is so small that each is worth a look. */
    private static final int FEW_SPECIES = 4;

    private static final LongestCommonSubsequence LETTERS_IN_ORDER = new LongestCommonSubsequence();
    private static final double LEAST_LIKENESS = 0.6;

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
            NameIndex.Genus genus = reading.genus();
            List<Candidate> inGenus = inGenus(name, epithet, genus);
            boolean unlisted = !genus.species().containsKey(epithet.text());
            if (unlisted && inGenus.stream().noneMatch(it -> it.strength() > RuleWeights.RELATED_GENUS)) {
                inGenus.addAll(belowOtherSpecies(epithet, genus));
                inGenus.addAll(inRelatedGenera(name, epithet, genus));
            }
            if (reading.slips() == 0 && inGenus.stream().noneMatch(Candidate::isConvincing)) {
                inGenus.addAll(onlySpecies(genus));
            }
            inGenus.forEach(it -> found.add(reading.weigh(it)));
        }
        if (index.genus(name.genus()).isEmpty() && found.stream().noneMatch(Candidate::isConvincing)) {
            found.addAll(inLikeGenera(name, epithet));
        }
        return found;
    }

    private List<Candidate> inGenus(ParsedName name, LatinWord epithet, NameIndex.Genus genus) {
        List<Candidate> found = new ArrayList<>();
        boolean isListed = genus.species().containsKey(epithet.text());
        for (NameIndex.Species species : genus.species().values()) {
            double slips = epithet.distanceTo(species.epithet());
            if (slips == 0) {
                found.addAll(lowerRanks.suggest(name, species));
            } else if (slips <= SpellingTolerance.allowedSlips(epithet, index) && (!isListed || slips < 1)) {
                for (Candidate candidate : lowerRanks.suggest(name, species)) {
                    Candidate near = respelt(candidate, epithet, species, slips);
                    found.add(isListed ? near.withCaution("The name is listed as written too.") : near);
                }
            } else if (species.epithet().text().equals(name.lowerEpithet())) {
                String why = "The checklist has “%s” as a species.".formatted(name.lowerEpithet());
                offer(found, species, MatchKind.OTHER_RANK, RuleWeights.RELATED_GENUS, why);
            } else if (!isListed) {
                found.addAll(furtherOff(name, epithet, species, slips));
            }
        }
        return found;
    }

    private Candidate respelt(Candidate candidate, LatinWord written, NameIndex.Species species, double slips) {
        Candidate weaker = candidate.weakenedBy(
                RuleWeights.PER_SLIP * slips, SpellingTolerance.difference(written, species.epithet()));
        if (slips >= 1 && index.isListedWord(written.text())) {
            weaker = weaker.withCaution(
                    "“%s” is an epithet too, so this may be another species.".formatted(written.text()));
        }
        return candidate.kind() == MatchKind.EXACT ? weaker.as(MatchKind.SPELLING) : weaker;
    }

    /** An epithet that is listed elsewhere is whole as it stands, and more likely names a species that the checklist lacks. */
    private List<Candidate> furtherOff(ParsedName name, LatinWord epithet, NameIndex.Species species, double slips) {
        String listed = species.epithet().text();
        List<Candidate> found = new ArrayList<>();
        PartialWord part = PartialWord.of(epithet.text(), listed).orElse(null);
        if (part != null) {
            MatchKind kind = listed.startsWith(epithet.text()) ? MatchKind.ABBREVIATION : MatchKind.SIMILAR;
            for (Candidate whole : lowerRanks.suggest(name, species)) {
                found.add(
                        index.isListedWord(epithet.text())
                                ? whole.merelySimilar(part.reason())
                                : whole.weakenedBy(RuleWeights.PER_SLIP * part.cost(), part.reason())
                                        .as(kind));
            }
        } else if (slips <= LatinWord.MOST_EDITS && 2 * slips < listed.length()) {
            String why = "“%s” looks like “%s”, but may well be another species.".formatted(epithet.text(), listed);
            offer(found, species, MatchKind.SIMILAR, RuleWeights.SIMILAR - slips, why);
        }
        return found;
    }

    /** The very epithet bears out a genus that is too garbled to be recognised alone. */
    private List<Candidate> inLikeGenera(ParsedName name, LatinWord epithet) {
        List<Candidate> found = new ArrayList<>();
        for (NameIndex.Species species : index.speciesWithStem(epithet)) {
            double shared = LETTERS_IN_ORDER.apply(name.genus(), species.genus());
            double likeness =
                    2 * shared / (name.genus().length() + species.genus().length());
            if (likeness >= LEAST_LIKENESS && species.epithet().text().equals(epithet.text())) {
                String why = "The same epithet, and “%s” has most of the letters of “%s”."
                        .formatted(name.genus(), species.genus());
                offer(found, species, MatchKind.SIMILAR, RuleWeights.GARBLED_GENUS + likeness, why);
            }
        }
        return found;
    }

    /** What one flora takes for a species, another lists as a subspecies or variety. */
    private static List<Candidate> belowOtherSpecies(LatinWord epithet, NameIndex.Genus genus) {
        String why = "The checklist has “%s” below another species of the genus.".formatted(epithet.text());
        return genus.species().values().stream()
                .flatMap(species -> species.lower().stream())
                .filter(lower -> lower.epithet().stem().equals(epithet.stem()))
                .map(lower -> new Candidate(lower.taxon(), MatchKind.OTHER_RANK, RuleWeights.RELATED_GENUS, why))
                .toList();
    }

    private static List<Candidate> onlySpecies(NameIndex.Genus genus) {
        List<Taxon> species = genus.species().values().stream()
                .flatMap(it -> it.rows().stream())
                .filter(Taxon::isAccepted)
                .toList();
        String why = species.size() == 1
                ? "The only accepted species of the genus."
                : "One of the genus's %d accepted species.".formatted(species.size());
        return species.stream()
                .filter(it -> species.size() <= FEW_SPECIES)
                .map(it -> new Candidate(it, MatchKind.SIMILAR, RuleWeights.SIMILAR - LatinWord.MOST_EDITS, why))
                .toList();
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
