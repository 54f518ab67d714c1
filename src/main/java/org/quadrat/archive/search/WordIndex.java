package org.quadrat.archive.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.taxonomy.name.LatinWord;
import org.quadrat.taxonomy.name.Spelling;

/** A few hundred things, each found by the words of a text, without regard to case or diacritics. */
final class WordIndex {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");

    /** One slip in fewer letters than this would fit too much. */
    private static final int SHORTEST_WITH_SLIP = 4;

    private final Map<String, List<String>> wordsByKey = new LinkedHashMap<>();

    WordIndex(List<Map.Entry<String, String>> keysAndTexts) {
        keysAndTexts.forEach(entry -> wordsByKey.put(entry.getKey(), wordsOf(entry.getValue())));
    }

    /** The very key first. Then those in whose text every typed word starts some word or, failing any, nearly does. */
    List<String> find(String typed) {
        List<String> words = wordsOf(typed);
        List<String> found = find(words, String::startsWith);
        return Stream.concat(
                        wordsByKey.keySet().stream().filter(typed::equalsIgnoreCase),
                        (found.isEmpty() ? find(words, WordIndex::isNearly) : found).stream())
                .distinct()
                .toList();
    }

    private List<String> find(List<String> words, BiPredicate<String, String> fits) {
        return wordsByKey.entrySet().stream()
                .filter(entry -> !words.isEmpty()
                        && words.stream()
                                .allMatch(typed -> entry.getValue().stream().anyMatch(word -> fits.test(word, typed))))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** A year or a number that is one digit out is another number, not a slip. */
    private static boolean isNearly(String word, String typed) {
        return word.startsWith(typed)
                || (typed.length() >= SHORTEST_WITH_SLIP
                        && !StringUtils.isNumeric(typed)
                        && LatinWord.withinOneSlip(word, typed));
    }

    private static List<String> wordsOf(String text) {
        return WORD.matcher(Spelling.fold(text))
                .results()
                .map(it -> it.group())
                .distinct()
                .toList();
    }
}
