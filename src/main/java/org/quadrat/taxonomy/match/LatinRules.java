package org.quadrat.taxonomy.match;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.parser.ParsedName;
import org.quadrat.taxonomy.parser.Qualifier;
import org.quadrat.taxonomy.parser.Spelling;

/** Suggestions for a Latin name, as its qualifiers direct. */
final class LatinRules {
    private final NameIndex index;
    private final GenusRules genera;
    private final SpeciesRules species;

    LatinRules(Checklist checklist, NameIndex index) {
        this.index = index;
        this.genera = new GenusRules(checklist, index);
        this.species = new SpeciesRules(index, genera);
    }

    List<Candidate> suggest(ParsedName name) {
        if (name.genus().isEmpty()) {
            return List.of();
        }
        List<GenusRules.Reading> readings = genera.readings(name.genus());
        if (name.has(Qualifier.HYBRID) || name.has(Qualifier.ALTERNATIVE)) {
            return twoTaxa(name, readings);
        }
        if (!name.hasEpithet()) {
            List<Candidate> found = new ArrayList<>(genusAlone(name, readings));
            found.addAll(epithetsAmongRemarks(name, readings));
            return found;
        }
        List<Candidate> found = new ArrayList<>();
        for (Candidate candidate : species.suggest(name, readings)) {
            found.add(name.has(Qualifier.AFFINITY) ? candidate.merelySimilar(Qualifier.AFFINITY.meaning()) : candidate);
        }
        found.addAll(hyphenatedPair(name, readings));
        String why;
        if (name.has(Qualifier.AFFINITY)) {
            why = "Written as like a species but not it, which leaves the genus.";
        } else {
            boolean convinced = found.stream().anyMatch(Candidate::isConvincing);
            why = convinced
                    ? "The genus, if the species is in doubt."
                    : "No listed species of the genus is convincing.";
        }
        found.addAll(genus(readings, MatchKind.HIGHER_RANK, RuleWeights.GENUS, why));
        return found;
    }

    private List<Candidate> genusAlone(ParsedName name, List<GenusRules.Reading> readings) {
        boolean misspelt = readings.stream().allMatch(it -> it.slips() > 0);
        return name.isPlain() && misspelt
                ? genus(readings, MatchKind.SPELLING, RuleWeights.NEAR_SPELLING, "")
                : genus(readings, MatchKind.HIGHER_RANK, RuleWeights.AS_WRITTEN, "Identified only to genus.");
    }

    /** As in Salix (pulchra) and Carex sp. aquatilis. */
    private static List<Candidate> epithetsAmongRemarks(ParsedName name, List<GenusRules.Reading> readings) {
        return readings.stream()
                .flatMap(reading -> name.remarks().stream().map(reading.genus().species()::get))
                .filter(Objects::nonNull)
                .flatMap(named -> named.rows().stream())
                .map(row -> new Candidate(
                        row, MatchKind.SIMILAR, RuleWeights.SIMILAR, "Its epithet is written as a remark."))
                .toList();
    }

    /** A cross, or one of two. Neither parent stands for it. */
    private List<Candidate> twoTaxa(ParsedName name, List<GenusRules.Reading> readings) {
        boolean isCross = name.has(Qualifier.HYBRID);
        List<Candidate> found = new ArrayList<>(genus(
                readings,
                MatchKind.HIGHER_RANK,
                RuleWeights.GENUS,
                isCross ? "The genus, for a hybrid that is not listed." : "The genus, as two taxa are written."));
        String why = isCross ? "A parent of the hybrid." : "One of the two taxa written.";
        ParsedName other = name.other();
        if (other != null) {
            Set<String> otherGenera =
                    genus(genera.readings(other.genus()), MatchKind.HIGHER_RANK, RuleWeights.GENUS, "").stream()
                            .map(it -> it.taxon().genus())
                            .collect(Collectors.toSet());
            found.replaceAll(it ->
                    otherGenera.isEmpty() || otherGenera.contains(it.taxon().genus())
                            ? it
                            : it.merelySimilar("From only one of the two genera written."));
            parts(other).forEach(it -> found.add(it.merelySimilar(why)));
            if (isCross) {
                found.addAll(listedHybrids(name, other));
            }
        }
        parts(name).forEach(it -> found.add(it.merelySimilar(why)));
        return found;
    }

    private List<Candidate> listedHybrids(ParsedName one, ParsedName another) {
        List<String> parents = List.of(parent(one), parent(another));
        List<Candidate> found = new ArrayList<>();
        for (NameIndex.Formula formula : index.formulas()) {
            ParsedName second = requireNonNull(formula.parents().other());
            if (!parents.contains("")
                    && parents.contains(parent(formula.parents()))
                    && parents.contains(parent(second))) {
                String why = "The listed hybrid of these two parents.";
                found.add(new Candidate(formula.taxon(), MatchKind.HYBRID, RuleWeights.AS_WRITTEN, why));
            }
        }
        return found;
    }

    /** The accepted taxon's code, so that a parent may be written with a synonym or a slip. Empty if unknown. */
    private String parent(ParsedName name) {
        return parts(name).stream()
                .filter(it -> it.strength() > RuleWeights.RELATED_GENUS)
                .min(Candidate.BEST_FIRST)
                .map(it -> it.taxon().acceptedCode())
                .orElse("");
    }

    private List<Candidate> parts(ParsedName name) {
        List<GenusRules.Reading> readings = genera.readings(name.genus());
        List<Candidate> found = name.hasEpithet()
                ? species.suggest(name, readings)
                : genus(readings, MatchKind.HIGHER_RANK, RuleWeights.AS_WRITTEN, "");
        return found.stream().filter(Candidate::isConvincing).toList();
    }

    /** A hyphen joins the two halves of one epithet, but crews also put it between two species. */
    private List<Candidate> hyphenatedPair(ParsedName name, List<GenusRules.Reading> readings) {
        if (!name.epithet().contains("-") || index.isListedWord(name.epithet())) {
            return List.of();
        }
        return Spelling.words(name.epithet()).stream()
                .limit(2)
                .flatMap(half -> species.suggest(ParsedName.of(name.genus() + " " + half), readings).stream())
                .filter(Candidate::isConvincing)
                .map(it -> it.merelySimilar("One of the two epithets written."))
                .toList();
    }

    private List<Candidate> genus(List<GenusRules.Reading> readings, MatchKind kind, double strength, String why) {
        return readings.stream()
                .flatMap(it -> genera.fallback(it, kind, strength, why).stream())
                .toList();
    }
}
