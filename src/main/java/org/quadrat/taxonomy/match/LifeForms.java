package org.quadrat.taxonomy.match;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.parser.Qualifier;
import org.quadrat.taxonomy.parser.Spelling;

/** The checklist's labels for plants that were not named, such as Forb and Crustose Lichen. */
final class LifeForms {
    /** Fewer letters begin too many words. */
    private static final int SHORTEST_START = 4;

    private final NavigableSet<String> knownWords = new TreeSet<>(EnglishWords.known());
    private final Map<Taxon, List<String>> labels = new LinkedHashMap<>();
    private final Map<String, Taxon> byName = new HashMap<>();
    private final Map<String, List<Taxon>> byFamily = new HashMap<>();

    LifeForms(Checklist checklist) {
        for (Taxon taxon : checklist.taxa()) {
            if (taxon.traits().isLifeForm()) {
                // A bracket explains a label, as in "grass (Poaceae)", and need not be written.
                labels.put(taxon, Spelling.words(taxon.name().replaceAll("\\(.*", "")));
                byName.put(Spelling.fold(taxon.name()), taxon);
            }
        }
        labels.values().forEach(knownWords::addAll);
        checklist.taxa().stream()
                .filter(it -> it.isAccepted() && !it.traits().isLifeForm())
                .forEach(this::count);
    }

    private void count(Taxon taxon) {
        of(taxon)
                .ifPresent(form -> byFamily.computeIfAbsent(Spelling.fold(taxon.family()), it -> new ArrayList<>())
                        .add(form));
    }

    /** The label for a named taxon: that of its category, or else the plainest of its habits. */
    Optional<Taxon> of(Taxon taxon) {
        return Optional.ofNullable(byName.get(taxon.category()))
                .or(() -> Stream.of(taxon.habit().split(", ", -1))
                        .filter(byName::containsKey)
                        .min(Comparator.comparingInt(String::length))
                        .map(byName::get));
    }

    /** The labels that the written words spell out, the fullest first, and those of any family that they name. */
    List<Candidate> described(String text, double strength) {
        Set<String> meant = EnglishWords.translate(Spelling.words(text));
        List<Candidate> found = new ArrayList<>();
        labels.forEach((form, label) -> {
            if (Collections.disjoint(meant, label)) {
                return;
            }
            long shared = label.stream().filter(meant::contains).count();
            if (shared == label.size()) {
                double fuller = RuleWeights.PER_SLIP * (shared - 1);
                found.add(
                        checked(candidate(form, strength + fuller, "The words describe this life form."), text, label));
            } else {
                found.add(candidate(form, RuleWeights.SIMILAR, "The words describe part of this life form."));
            }
        });
        for (String word : meant) {
            commonest(byFamily.getOrDefault(word, List.of()))
                    .map(form -> candidate(form, strength, "The usual life form in that family."))
                    .ifPresent(it -> found.add(checked(it, text, List.of(word))));
        }
        return found;
    }

    /** The labels that account for all of the text once its words are written out, as Graminoid does for Gramin. */
    List<Candidate> cutShort(String text) {
        String key = Spelling.key(text);
        String whole = Stream.of(key.split(" ", -1)).map(this::writtenOut).collect(Collectors.joining(" "));
        if (whole.equals(key)) {
            return List.of();
        }
        return described(whole, RuleWeights.NEAR_SPELLING).stream()
                .filter(it -> it.isConvincing() && !it.needsLook())
                .map(it -> it.weakenedBy(RuleWeights.PER_SLIP, "“%s” is short for “%s”.".formatted(key, whole))
                        .as(MatchKind.ABBREVIATION))
                .toList();
    }

    private String writtenOut(String word) {
        String next = knownWords.ceiling(word);
        return word.length() >= SHORTEST_START && next != null && next.startsWith(word) ? next : word;
    }

    /** The label that all these taxa have, if they have the same. */
    Optional<Candidate> sharedBy(List<Taxon> taxa) {
        List<Optional<Taxon>> forms = taxa.stream().map(this::of).distinct().toList();
        return forms.size() == 1
                ? forms.get(0)
                        .map(form -> candidate(
                                form,
                                RuleWeights.SHARED_LIFE_FORM,
                                "The life form of all that the genus was split into."))
                : Optional.empty();
    }

    /** "Unknown forb" says no more than Forb. "Dead forb" and "forb 2" do. */
    private static Candidate checked(Candidate candidate, String text, List<String> label) {
        List<String> words = Stream.of(Spelling.key(text).split("[ -]", -1))
                .filter(word -> !Qualifier.writtenAs(word).equals(Optional.of(Qualifier.UNDETERMINED)))
                .toList();
        boolean onePhrase = words.stream().allMatch(word -> word.length() > 1)
                && EnglishWords.translate(List.of(String.join("", words))).containsAll(label);
        List<String> leftover = words.stream()
                .filter(word -> !onePhrase && !word.equals("(") && !word.equals(")"))
                .filter(word -> Collections.disjoint(EnglishWords.translate(List.of(word)), label))
                .toList();
        return leftover.isEmpty()
                ? candidate
                : candidate.withCaution("It does not account for “%s”.".formatted(String.join(" ", leftover)));
    }

    private static Optional<Taxon> commonest(List<Taxon> forms) {
        return forms.stream()
                .collect(Collectors.groupingBy(it -> it, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private static Candidate candidate(Taxon form, double strength, String reason) {
        return new Candidate(form, MatchKind.LIFE_FORM, strength, reason);
    }
}
