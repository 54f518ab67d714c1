package org.quadrat.archive.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.taxonomy.parser.LatinWord;
import org.quadrat.taxonomy.parser.Spelling;

/** Some thousands of things, each found by the words of a text, without regard to case or diacritics. */
final class WordIndex {

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");

    /** One slip in fewer letters than this would fit too much. */
    private static final int SHORTEST_WITH_SLIP = 4;

    private final List<String> keys = new ArrayList<>();
    private final Map<String, List<String>> keysByAnyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final NavigableMap<String, BitSet> holders = new TreeMap<>();

    WordIndex(List<Map.Entry<String, String>> keysAndTexts) {
        for (Map.Entry<String, String> entry : keysAndTexts) {
            wordsOf(entry.getValue())
                    .forEach(word ->
                            holders.computeIfAbsent(word, first -> new BitSet()).set(keys.size()));
            keysByAnyCase
                    .computeIfAbsent(entry.getKey(), first -> new ArrayList<>())
                    .add(entry.getKey());
            keys.add(entry.getKey());
        }
    }

    /** The very key first. Then those in whose text every typed word starts some word or, failing any, nearly does. */
    List<String> find(String typed) {
        List<String> words = wordsOf(typed);
        BitSet found = holdingAll(words, this::started);
        return Stream.concat(
                        keysByAnyCase.getOrDefault(typed, List.of()).stream(),
                        (found.isEmpty() ? holdingAll(words, this::nearlyStarted) : found)
                                .stream().mapToObj(keys::get))
                .distinct()
                .toList();
    }

    private BitSet holdingAll(List<String> words, Function<String, BitSet> holding) {
        BitSet all = new BitSet();
        all.set(0, words.isEmpty() ? 0 : keys.size());
        for (String word : words) {
            if (!all.isEmpty()) {
                all.and(holding.apply(word));
            }
        }
        return all;
    }

    private BitSet started(String typed) {
        BitSet found = new BitSet();
        holders.subMap(typed, typed + Character.MAX_VALUE).values().forEach(found::or);
        return found;
    }

    /** A year or a number that is one digit out is another number, not a slip. */
    private BitSet nearlyStarted(String typed) {
        BitSet found = started(typed);
        if (typed.length() >= SHORTEST_WITH_SLIP && !StringUtils.isNumeric(typed)) {
            holders.forEach((word, holding) -> {
                if (LatinWord.withinOneSlip(word, typed)) {
                    found.or(holding);
                }
            });
        }
        return found;
    }

    private static List<String> wordsOf(String text) {
        return WORD.matcher(Spelling.fold(text))
                .results()
                .map(it -> it.group())
                .distinct()
                .toList();
    }
}
