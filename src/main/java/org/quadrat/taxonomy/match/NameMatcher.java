package org.quadrat.taxonomy.match;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.OtherCode;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.parser.ParsedName;
import org.quadrat.taxonomy.parser.Spelling;

/** Matches written names against one checklist. Immutable, and costly to build: get it from {@link NameMatchers}. */
public final class NameMatcher {
    /** One for each digit key of the reviewer's keyboard. */
    public static final int MOST_SUGGESTIONS = 9;

    /** Twice the longest checklist name leaves room for authors and a remark. The rest is not read for suggestions. */
    private static final int LONGEST_NAME = 240;

    /** A taxon with this many names earns half of what renown can add. */
    private static final int HALF_RENOWN = 6;

    private static final Pattern ONLY_WORDS = Pattern.compile("[\\p{L}\\p{Pd} ._×]+");

    private final Checklist checklist;
    private final NameIndex index;
    private final LatinRules latin;
    private final WholeNames wholeNames;
    private final FieldCodes codes;
    private final LeftoverWords leftovers;
    private final LifeForms lifeForms;
    private final ChecklistSearch search;

    public NameMatcher(Checklist checklist) {
        this.checklist = checklist;
        index = new NameIndex(checklist);
        latin = new LatinRules(checklist, index);
        wholeNames = new WholeNames(checklist);
        codes = new FieldCodes(index);
        leftovers = new LeftoverWords(checklist, index);
        lifeForms = new LifeForms(checklist);
        search = new ChecklistSearch(checklist);
    }

    public NameMatch match(String written, Evidence evidence) {
        return shortlist(written, NameList.NONE, evidence).ranked(evidence);
    }

    /** Learns from names that were written together: which taxa they have for certain, and how their codes are built. */
    public NameList read(Collection<String> names) {
        Map<String, String> settled = new HashMap<>();
        names.forEach(
                name -> checklist.automaticMatch(name).ifPresent(it -> settled.putIfAbsent(it.acceptedCode(), name)));
        return new NameList(settled, codes.habitOf(names).orElse(null));
    }

    /** The accepted taxa of some names that are spelt just as the checklist has them. */
    public Set<String> acceptedCodesOf(Collection<String> listedNames) {
        return listedNames.stream()
                .flatMap(name -> checklist.named(name).stream())
                .map(Taxon::acceptedCode)
                .collect(Collectors.toSet());
    }

    /** The first half of a match, which tells the caller whose records are worth looking up for the second. */
    public Shortlist shortlist(String written, NameList list, Evidence decisions) {
        String text = shortened(written);
        if (text.isEmpty()) {
            return new Shortlist(written, false, List.of());
        }
        Optional<Taxon> automatic = checklist.automaticMatch(written);
        List<Candidate> found = new ArrayList<>();
        automatic
                .map(List::of)
                .orElseGet(() -> checklist.exactMatches(written))
                .forEach(it -> found.add(exact(text, it, automatic.isPresent())));
        found.addAll(decided(written, decisions));
        reasoned(text, list).forEach(it -> found.add(list.weigh(withRenown(it))));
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

    private Candidate exact(String written, Taxon taxon, boolean automatic) {
        List<OtherCode> meanings = checklist.otherCodes(written);
        if (!meanings.isEmpty()) {
            String why = meanings.stream()
                    .map(it -> "In %s, the code of %s."
                            .formatted(it.codeSystem(), it.writtenName())
                            .replace("..", "."))
                    .collect(Collectors.joining(" "));
            Candidate coded = new Candidate(taxon, MatchKind.CODE, RuleWeights.EXACT, why);
            return automatic ? coded : coded.withCaution("It may mean another plant than this one.");
        }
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

    private List<Candidate> reasoned(String text, NameList list) {
        ParsedName name = ParsedName.of(text);
        List<String> words = Spelling.words(text);
        Set<String> english = EnglishWords.translate(words);
        Optional<NameIndex.Genus> genus = index.genus(name.genus());

        List<Candidate> latinNames = new ArrayList<>(latin.suggest(name));
        // After a listed genus, a qualifier is meant: Carex A is no slip for Carex.
        if (genus.isEmpty() || name.qualifiers().isEmpty() || name.other() != null) {
            wholeNames
                    .oneSlipAway(text)
                    .forEach(it -> latinNames.add(genus.isPresent() ? ofWrittenGenus(name, it) : it));
        }
        if (genus.isEmpty()) {
            latinNames.addAll(codes.suggest(text, name, list.codeHabit()));
        }
        List<Candidate> found = new ArrayList<>();
        latinNames.forEach(it -> found.add(leftovers.checked(name, it)));
        if (name.qualifiers().isEmpty() && ONLY_WORDS.matcher(text).matches()) {
            found.addAll(wholeNames.sameLetters(text));
        }
        if (genus.isEmpty()) {
            found.addAll(namedLater(name, words, english));
            found.addAll(lifeForms.cutShort(text));
        }
        genus.filter(it -> it.rows().isEmpty())
                .flatMap(it -> lifeForms.sharedBy(it.names()))
                .ifPresent(found::add);
        boolean namesGenus = english.stream().anyMatch(this::isGenusWithRow);
        found.addAll(lifeForms.described(text, namesGenus ? RuleWeights.SIMILAR : RuleWeights.AS_WRITTEN));
        return found;
    }

    private static Candidate ofWrittenGenus(ParsedName name, Candidate candidate) {
        return ParsedName.of(candidate.taxon().name()).genus().equals(name.genus())
                ? candidate
                : candidate.withCaution("It is of another genus, though the one written is listed too.");
    }

    /** With nothing else to go by, a shortened name more likely means a taxon that many floras have named. */
    private Candidate withRenown(Candidate candidate) {
        if (candidate.kind() != MatchKind.ABBREVIATION) {
            return candidate;
        }
        double names = index.namesWithin(candidate.taxon());
        return candidate.supportedBy(RuleWeights.MOST_FROM_RENOWN * names / (names + HALF_RENOWN), "");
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
                        RuleWeights.NAMED_LATER + it.strength() / RuleWeights.EXACT,
                        "Named among other words, or in English."))
                .toList();
    }

    private boolean isGenusWithRow(String word) {
        return index.genus(word).filter(it -> !it.rows().isEmpty()).isPresent();
    }
}
