package org.quadrat.taxonomy.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.parser.ParsedName;
import org.quadrat.taxonomy.parser.Spelling;

/** Matches written names against one checklist. Immutable, and costly to build: get it from {@link NameMatchers}. */
public final class NameMatcher {
    /** One for each digit key of the reviewer's keyboard. */
    public static final int MOST_SUGGESTIONS = 9;

    /** Twice the longest checklist name leaves room for authors and a remark. The rest is not read for suggestions. */
    private static final int LONGEST_NAME = 240;

    private final Checklist checklist;
    private final NameIndex index;
    private final LatinRules latin;
    private final WholeNames wholeNames;
    private final Abbreviations abbreviations;
    private final LifeForms lifeForms;
    private final ChecklistSearch search;

    public NameMatcher(Checklist checklist) {
        this.checklist = checklist;
        index = new NameIndex(checklist);
        latin = new LatinRules(checklist, index);
        wholeNames = new WholeNames(checklist);
        abbreviations = new Abbreviations(index);
        lifeForms = new LifeForms(checklist);
        search = new ChecklistSearch(checklist);
    }

    public NameMatch match(String written, Evidence evidence) {
        return shortlist(written, evidence).ranked(evidence);
    }

    /** The first half of a match, which tells the caller whose records are worth looking up for the second. */
    public Shortlist shortlist(String written, Evidence decisions) {
        String text = shortened(written);
        if (text.isEmpty()) {
            return new Shortlist(written, false, List.of());
        }
        Optional<Taxon> automatic = checklist.automaticMatch(written);
        List<Candidate> found = new ArrayList<>();
        automatic
                .map(List::of)
                .orElseGet(() -> checklist.exactMatches(written))
                .forEach(it -> found.add(exact(text, it)));
        found.addAll(decided(written, decisions));
        found.addAll(reasoned(text));
        if (found.isEmpty()) {
            found.addAll(lifeForms.lastResort());
        }
        return new Shortlist(written, automatic.isPresent(), found);
    }

    /** Names and codes that start with what has been typed so far, best first. */
    public List<Taxon> search(String typed, int limit) {
        return search.find(shortened(typed), limit);
    }

    private static String shortened(String written) {
        String text = Spelling.tidy(written);
        return text.substring(0, Math.min(text.length(), LONGEST_NAME));
    }

    private static Candidate exact(String written, Taxon taxon) {
        if (written.equalsIgnoreCase(taxon.code()) && !written.equalsIgnoreCase(taxon.name())) {
            return new Candidate(taxon, MatchKind.CODE, RuleWeights.EXACT, "Its code in the checklist.");
        }
        String why = written.equals(taxon.name())
                ? "Listed as written."
                : "Listed, apart from case, spacing, diacritics, authors or how the rank is written.";
        return new Candidate(taxon, MatchKind.EXACT, RuleWeights.EXACT, why);
    }

    private List<Candidate> decided(String written, Evidence evidence) {
        Map<String, Set<String>> projectsByCode = evidence.decisionsOn(written).stream()
                .collect(Collectors.groupingBy(
                        Evidence.Decision::taxonCode,
                        Collectors.mapping(Evidence.Decision::projectCode, Collectors.toSet())));
        List<Candidate> found = new ArrayList<>();
        projectsByCode.forEach((code, projects) -> {
            String why = "Chosen for this name in %s."
                    .formatted(projects.size() == 1 ? projects.iterator().next() : projects.size() + " projects");
            double strength = RuleWeights.EARLIER_DECISION - 1.0 / projects.size();
            checklist
                    .withCode(code)
                    .ifPresent(it -> found.add(new Candidate(it, MatchKind.EARLIER_DECISION, strength, why)));
        });
        return found;
    }

    private List<Candidate> reasoned(String text) {
        ParsedName name = ParsedName.of(text);
        List<String> words = Spelling.words(text);
        Set<String> english = EnglishWords.translate(words);
        List<Candidate> found = new ArrayList<>(latin.suggest(name));
        boolean genusIsListed = index.genus(name.genus()).isPresent();
        // After a listed genus, a qualifier is meant: Carex A is no slip for Carex.
        if (!genusIsListed || name.qualifiers().isEmpty() || name.other() != null) {
            found.addAll(wholeNames.suggest(text));
        }
        if (!genusIsListed) {
            found.addAll(abbreviations.suggest(text, name));
            found.addAll(namedLater(name, words, english));
        }
        Optional<Candidate> best = found.stream().min(Candidate.BEST_FIRST);
        best.flatMap(it -> lifeFormOf(it.taxon())).ifPresent(found::add);

        boolean namesGenus = english.stream().anyMatch(this::isGenusWithRow);
        found.addAll(lifeForms.described(english, namesGenus ? RuleWeights.SIMILAR : RuleWeights.AS_WRITTEN));
        if (!genusIsListed && looksLatin(text, name) && found.stream().noneMatch(Candidate::isConvincing)) {
            found.addAll(lifeForms.forUnlistedGenus(name.genus()));
            found.addAll(lifeForms.lastResort());
        }
        return found;
    }

    /** A genus after other words, as in "dead Picea glauca", or in English, as in "tall willow". */
    private List<Candidate> namedLater(ParsedName name, List<String> words, Set<String> english) {
        return english.stream()
                .filter(word -> !word.equals(name.genus()) && isGenusWithRow(word))
                .limit(1)
                .map(genus -> words.contains(genus)
                        ? String.join(" ", words.subList(words.indexOf(genus), words.size()))
                        : genus)
                .flatMap(rest -> latin.suggest(ParsedName.of(rest)).stream())
                .filter(it -> it.strength() >= RuleWeights.GENUS)
                .map(it -> new Candidate(
                        it.taxon(),
                        it.taxon().name().contains(" ") ? MatchKind.DOUBTFUL : MatchKind.HIGHER_RANK,
                        RuleWeights.SAME_ROOT + it.strength() / RuleWeights.EXACT,
                        "Named among other words, or in English."))
                .toList();
    }

    private boolean isGenusWithRow(String word) {
        return index.genus(word).filter(it -> !it.rows().isEmpty()).isPresent();
    }

    private Optional<Candidate> lifeFormOf(Taxon taxon) {
        String why = "The life form of %s, if no name can be trusted.".formatted(taxon.acceptedName());
        return lifeForms
                .of(taxon)
                .map(it -> new Candidate(it, MatchKind.LIFE_FORM, RuleWeights.LIFE_FORM_OF_BEST, why));
    }

    private static boolean looksLatin(String text, ParsedName name) {
        return !name.genus().isEmpty() && text.chars().noneMatch(Character::isDigit);
    }
}
