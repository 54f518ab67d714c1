package org.quadrat.taxonomy.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.parser.LatinWord;
import org.quadrat.taxonomy.parser.ParsedName;
import org.quadrat.taxonomy.parser.Spelling;

/** Once the binomial is settled: which of the names at and below it was meant. */
final class LowerRankRules {
    private static final String SAME_EPITHETS = "The same epithets, at the rank that the checklist gives them.";

    private final NameIndex index;

    LowerRankRules(NameIndex index) {
        this.index = index;
    }

    List<Candidate> suggest(ParsedName name, NameIndex.Species species) {
        List<Candidate> found = new ArrayList<>(belowSpecies(name, species));
        boolean foundBelow = found.stream().anyMatch(Candidate::isConvincing);
        species.rows().forEach(row -> found.add(speciesItself(name, species, row, foundBelow)));
        if (species.rows().isEmpty()) {
            found.addAll(segregates(species));
        }
        return found;
    }

    private static Candidate speciesItself(ParsedName name, NameIndex.Species species, Taxon row, boolean foundBelow) {
        if (name.lower().isEmpty()) {
            return new Candidate(row, MatchKind.EXACT, RuleWeights.NEAR_SPELLING, "");
        }
        if (name.lowerEpithet().equals(name.epithet())) {
            String why = "The lower name repeats the epithet, and so stands for the typical form of the species.";
            Candidate typical = new Candidate(row, MatchKind.HIGHER_RANK, RuleWeights.AUTONYM, why);
            return species.lower().stream().anyMatch(it -> it.taxon().isAccepted())
                    ? typical.withCaution("The checklist accepts other names below this species.")
                    : typical;
        }
        String why = foundBelow
                ? "The species, if the lower name is in doubt."
                : "“%s” is not listed in this species.".formatted(name.lowerEpithet());
        return new Candidate(row, MatchKind.HIGHER_RANK, RuleWeights.SPECIES_OF_UNLISTED_RANK, why);
    }

    private List<Candidate> belowSpecies(ParsedName name, NameIndex.Species species) {
        List<Candidate> found = new ArrayList<>();
        List<LatinWord> written = possibleEpithets(name);
        for (NameIndex.Lower lower : species.lower()) {
            for (int position = 0; position < written.size(); position++) {
                LatinWord epithet = written.get(position);
                double slips = epithet.distanceTo(lower.epithet());
                // The last epithet written is the most exact, so those before it yield.
                double cost = RuleWeights.PER_SLIP * (slips + written.size() - 1 - position)
                        + (hasRank(lower, name) ? 0 : RuleWeights.NUDGE);
                if (slips <= SpellingTolerance.allowedSlips(epithet, index)) {
                    Candidate candidate = slips == 0
                            ? new Candidate(
                                    lower.taxon(), MatchKind.OTHER_RANK, RuleWeights.AS_WRITTEN - cost, SAME_EPITHETS)
                            : new Candidate(
                                    lower.taxon(),
                                    MatchKind.SPELLING,
                                    RuleWeights.NEAR_SPELLING - cost,
                                    SpellingTolerance.difference(epithet, lower.epithet()));
                    boolean isLast = position >= name.lower().size() - 1;
                    found.add(isLast ? candidate : candidate.withCaution("A lower name is written after it."));
                }
            }
            if (lower.taxon().isAccepted() && !species.rows().isEmpty()) {
                String why = "An accepted taxon within the species.";
                found.add(new Candidate(lower.taxon(), MatchKind.SIMILAR, RuleWeights.SIMILAR, why));
            }
        }
        return found;
    }

    /** After a misspelt rank, the parser takes the rank for an epithet and the epithet for a remark. */
    private static List<LatinWord> possibleEpithets(ParsedName name) {
        Stream<String> remarks =
                name.lower().isEmpty() ? Stream.of() : name.remarks().stream().limit(1);
        return Stream.concat(name.lower().stream().map(ParsedName.Lower::epithet), remarks)
                .map(LatinWord::new)
                .toList();
    }

    private static boolean hasRank(NameIndex.Lower lower, ParsedName name) {
        return name.lower().stream()
                .anyMatch(it -> lower.taxon().name().contains(" " + it.rank().abbreviation() + ". "));
    }

    /** A regional checklist often drops a wide species and lists only what became of its local subspecies. */
    private static List<Candidate> segregates(NameIndex.Species species) {
        List<Taxon> names = species.lower().stream().map(NameIndex.Lower::taxon).toList();
        boolean oneSpecies = names.stream()
                        .map(it -> Spelling.speciesOf(it.acceptedName()))
                        .distinct()
                        .count()
                == 1;
        Map<String, Long> counts =
                names.stream().collect(Collectors.groupingBy(Taxon::acceptedCode, Collectors.counting()));
        String why = oneSpecies
                ? "The species is listed only through names below it, and they all lead to one species."
                : "The species is listed only through names below it, which lead to several taxa.";
        double strength = oneSpecies ? RuleWeights.ONLY_SEGREGATE : RuleWeights.JUST_UNDER_GENUS;
        return names.stream()
                .map(it -> new Candidate(
                        it,
                        MatchKind.SEGREGATE,
                        strength + (double) counts.getOrDefault(it.acceptedCode(), 0L) / names.size(),
                        why))
                .toList();
    }
}
