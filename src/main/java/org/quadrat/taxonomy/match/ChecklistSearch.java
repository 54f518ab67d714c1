package org.quadrat.taxonomy.match;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.parser.LatinWord;
import org.quadrat.taxonomy.parser.Spelling;

/** Autocomplete: each word typed must start a word of the name, in order. Slips count only when nothing else fits. */
final class ChecklistSearch {
    /** One slip in fewer letters than this would fit much of the checklist. */
    private static final int SHORTEST_WITH_SLIP = 4;

    private enum Fit {
        WHOLE_NAME,
        WHOLE_CODE,
        FROM_GENUS,
        CODE_START,
        FROM_LATER_WORD,
        NONE
    }

    private record Entry(Taxon taxon, List<String> words) {}

    private record Hit(Entry entry, Fit fit) {}

    private static final Comparator<Hit> BEST_FIRST = Comparator.comparing(Hit::fit)
            .thenComparing(it -> !it.entry().taxon().isAccepted())
            .thenComparing(it -> it.entry().words().size());

    private final List<Entry> entries;

    ChecklistSearch(Checklist checklist) {
        entries = checklist.taxa().stream()
                .map(it -> new Entry(it, wordsOf(it.name())))
                .toList();
    }

    List<Taxon> find(String typed, int limit) {
        List<String> words = wordsOf(typed);
        if (words.isEmpty()) {
            return List.of();
        }
        String code = Spelling.fold(typed);
        List<Taxon> found = find(words, code, String::startsWith, limit);
        return found.isEmpty() ? find(words, code, ChecklistSearch::startsNearly, limit) : found;
    }

    private List<Taxon> find(List<String> words, String code, BiPredicate<String, String> starts, int limit) {
        return entries.stream()
                .map(entry -> new Hit(entry, fit(entry, words, code, starts)))
                .filter(hit -> hit.fit() != Fit.NONE)
                .sorted(BEST_FIRST)
                .limit(limit)
                .map(hit -> hit.entry().taxon())
                .toList();
    }

    private static Fit fit(Entry entry, List<String> typed, String code, BiPredicate<String, String> starts) {
        if (entry.words().equals(typed)) {
            return Fit.WHOLE_NAME;
        }
        if (entry.taxon().code().equalsIgnoreCase(code)) {
            return Fit.WHOLE_CODE;
        }
        int matched = 0;
        for (String word : entry.words()) {
            if (matched < typed.size() && starts.test(word, typed.get(matched))) {
                matched++;
            }
        }
        if (matched == typed.size() && starts.test(entry.words().get(0), typed.get(0))) {
            return Fit.FROM_GENUS;
        }
        if (entry.taxon().code().regionMatches(true, 0, code, 0, code.length())) {
            return Fit.CODE_START;
        }
        return matched == typed.size() ? Fit.FROM_LATER_WORD : Fit.NONE;
    }

    private static boolean startsNearly(String word, String typed) {
        if (typed.length() < SHORTEST_WITH_SLIP) {
            return word.startsWith(typed);
        }
        return Integer.bitCount(LatinWord.lettersOf(typed) & ~LatinWord.lettersOf(word)) <= 1
                && IntStream.rangeClosed(typed.length() - 1, Math.min(word.length(), typed.length() + 1))
                        .anyMatch(length -> LatinWord.withinOneSlip(word.substring(0, length), typed));
    }

    /** Ranks are left out of all but a first word, where "var" may be the start of a name. */
    private static List<String> wordsOf(String text) {
        List<String> words = Spelling.words(Spelling.withoutRanks(Spelling.key(text)));
        return words.isEmpty() ? Spelling.words(text) : words;
    }
}
