package org.quadrat.exchange.darwincore;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.quadrat.catalog.CoverScale;

/** What an archive says that a quantity is. It is known only if every word of it is. */
record QuantityType(String written, List<String> words) {
    private static final Pattern WORD = Pattern.compile("%|\\p{Lu}?\\p{Ll}+|\\p{L}+|\\d+");
    private static final Set<String> PERCENT = Set.of("%", "percent", "percentage", "pct");
    private static final Set<String> COVER = Set.of("cover", "coverage");
    private static final Set<String> COVER_TYPE = Set.of("absolute", "top", "foliar", "canopy");
    private static final Set<String> FILLER =
            Set.of("of", "in", "species", "taxon", "plant", "estimated", "estimate", "visual");
    private static final Set<String> AROUND_A_SCALE = Set.of("scale", "cover", "abundance");

    QuantityType(String written) {
        this(written, wordsOf(written.startsWith("http") ? DeclaredFile.lastSegment(written) : written));
    }

    /** In lower case, with camel case taken apart. */
    static List<String> wordsOf(String text) {
        return WORD.matcher(text)
                .results()
                .map(word -> word.group().toLowerCase(Locale.ROOT))
                .toList();
    }

    String label() {
        return written.isEmpty() ? "an unnamed quantity" : written;
    }

    boolean isPercentCover() {
        return !Collections.disjoint(words, PERCENT)
                && !Collections.disjoint(words, COVER)
                && words.stream()
                        .allMatch(word -> PERCENT.contains(word)
                                || COVER.contains(word)
                                || COVER_TYPE.contains(word)
                                || FILLER.contains(word));
    }

    /** Such as {@code canopy cover}, which need not be one of our terms. Empty if it does not say. */
    String coverType() {
        String type = words.stream().filter(COVER_TYPE::contains).collect(joining(" "));
        return type.isEmpty() ? "" : type + " cover";
    }

    boolean names(CoverScale scale) {
        return !essence(words).isEmpty() && essence(words).equals(essence(wordsOf(scale.name())));
    }

    private static String essence(List<String> words) {
        return words.stream().filter(word -> !AROUND_A_SCALE.contains(word)).collect(joining());
    }
}
