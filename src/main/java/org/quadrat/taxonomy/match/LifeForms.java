package org.quadrat.taxonomy.match;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.parser.Spelling;

/** The checklist's labels for plants that were not named, such as Forb and Crustose Lichen. */
final class LifeForms {
    /** An ending as long as -pteris or -carpon says something of a genus. Shorter ones are mere grammar. */
    private static final int TELLING_ENDING = 6;

    private final Map<Taxon, List<String>> labels = new LinkedHashMap<>();
    private final Map<String, Taxon> byName = new HashMap<>();
    private final Map<String, List<Taxon>> byFamily = new HashMap<>();
    private final Map<String, List<Taxon>> byGenusEnding = new HashMap<>();
    private final Map<Taxon, Integer> namedTaxa = new HashMap<>();
    private final Set<String> namedHabits = new HashSet<>();

    LifeForms(Checklist checklist) {
        for (Taxon taxon : checklist.taxa()) {
            if (taxon.traits().isLifeForm()) {
                // A bracket explains a label, as in "grass (Poaceae)", and need not be written.
                labels.put(taxon, Spelling.words(taxon.name().replaceAll("\\(.*", "")));
                byName.put(Spelling.fold(taxon.name()), taxon);
            }
        }
        checklist.taxa().stream()
                .filter(it -> it.isAccepted() && !it.traits().isLifeForm())
                .forEach(this::count);
    }

    private void count(Taxon taxon) {
        namedHabits.add(taxon.habit());
        of(taxon).ifPresent(form -> {
            namedTaxa.merge(form, 1, Integer::sum);
            byFamily.computeIfAbsent(Spelling.fold(taxon.family()), it -> new ArrayList<>())
                    .add(form);
            if (taxon.name().equals(taxon.genus())) {
                byGenusEnding
                        .computeIfAbsent(ending(Spelling.fold(taxon.name())), it -> new ArrayList<>())
                        .add(form);
            }
        });
    }

    /** The label for a named taxon: that of its category, or else the plainest of its habits. */
    Optional<Taxon> of(Taxon taxon) {
        return Optional.ofNullable(byName.get(taxon.category()))
                .or(() -> Stream.of(taxon.habit().split(", ", -1))
                        .filter(byName::containsKey)
                        .min(Comparator.comparingInt(String::length))
                        .map(byName::get));
    }

    /** The labels that the words spell out, the fullest first, and those of any family that they name. */
    List<Candidate> described(Set<String> words, double strength) {
        List<Candidate> found = new ArrayList<>();
        labels.forEach((form, label) -> {
            long shared = label.stream().filter(words::contains).count();
            if (shared > 0 && shared == label.size()) {
                double fuller = RuleWeights.PER_SLIP * (shared - 1);
                found.add(candidate(form, strength + fuller, "The words describe this life form."));
            } else if (shared > 0) {
                found.add(candidate(form, RuleWeights.SIMILAR, "The words describe part of this life form."));
            }
        });
        for (String word : words) {
            commonest(byFamily.getOrDefault(word, List.of()))
                    .ifPresent(form -> found.add(candidate(form, strength, "The usual life form in that family.")));
        }
        return found;
    }

    /** For a Latin name of a genus that the checklist lacks. */
    List<Candidate> forUnlistedGenus(String genus) {
        List<Candidate> found = new ArrayList<>();
        commonest(byGenusEnding.getOrDefault(ending(genus), List.of()))
                .ifPresent(form -> found.add(candidate(
                        form,
                        RuleWeights.LIFE_FORM_OF_BEST,
                        "The genus is not listed. Others that end in -%s have this life form."
                                .formatted(ending(genus)))));
        labels.keySet().stream()
                .filter(form -> !namedHabits.contains(form.habit()))
                .forEach(form -> found.add(candidate(
                        form,
                        RuleWeights.GUESS + RuleWeights.PER_SLIP,
                        "If this is a genus, it is not listed, and nor is any other genus of this group.")));
        return found;
    }

    /** When nothing can be read: the labels, with those that cover most taxa first. */
    List<Candidate> lastResort() {
        return namedTaxa.entrySet().stream()
                .map(it -> candidate(
                        it.getKey(),
                        RuleWeights.GUESS - 1.0 / it.getValue(),
                        "Nothing listed resembles this. Choose a life form, or ask the contributor."))
                .toList();
    }

    private static Optional<Taxon> commonest(List<Taxon> forms) {
        return forms.stream()
                .collect(Collectors.groupingBy(it -> it, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private static String ending(String genus) {
        return genus.substring(Math.max(0, genus.length() - TELLING_ENDING));
    }

    private static Candidate candidate(Taxon form, double strength, String reason) {
        return new Candidate(form, MatchKind.LIFE_FORM, strength, reason);
    }
}
