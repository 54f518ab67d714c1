package org.quadrat.archive.search;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.taxonomy.name.LatinWord;
import org.quadrat.taxonomy.name.Spelling;

/** What a visitor typed, as words without case or diacritics. */
record TypedWords(List<String> words) {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");

    /** One slip in fewer letters than this would fit too much. */
    private static final int SHORTEST_WITH_SLIP = 4;

    static TypedWords of(String text) {
        return new TypedWords(WORD.matcher(Spelling.fold(text))
                .results()
                .map(it -> it.group())
                .toList());
    }

    /** The candidates in which every typed word starts some word or, if there are none, nearly does. */
    <T> List<T> pick(List<T> candidates, Function<T, String> text) {
        if (words.isEmpty()) {
            return List.of();
        }
        List<TypedWords> texts =
                candidates.stream().map(text).map(TypedWords::of).toList();
        List<T> found = pick(candidates, texts, String::startsWith);
        return found.isEmpty() ? pick(candidates, texts, TypedWords::isNearly) : found;
    }

    private <T> List<T> pick(List<T> candidates, List<TypedWords> texts, BiPredicate<String, String> fits) {
        return IntStream.range(0, candidates.size())
                .filter(index -> words.stream()
                        .allMatch(typed -> texts.get(index).words().stream().anyMatch(word -> fits.test(word, typed))))
                .mapToObj(candidates::get)
                .toList();
    }

    /** A year or a number that is one digit out is another number, not a slip. */
    private static boolean isNearly(String word, String typed) {
        return word.startsWith(typed)
                || (typed.length() >= SHORTEST_WITH_SLIP
                        && !StringUtils.isNumeric(typed)
                        && LatinWord.withinOneSlip(word, typed));
    }
}
