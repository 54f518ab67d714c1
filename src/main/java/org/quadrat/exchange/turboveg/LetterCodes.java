package org.quadrat.exchange.turboveg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.text.Ascii;

/** Turboveg's short codes for names, by which R's vegdata names its columns. No two are the same. */
final class LetterCodes {
    static final int WIDTH = 7;
    private static final int OF_THE_GENUS = 4;

    private LetterCodes() {}

    /** In the order of the names. The first to have a code keeps it, and later ones end in a number: SALIARC, SALIAR2. */
    static List<String> of(List<String> names) {
        Set<String> taken = new HashSet<>();
        Map<String, Integer> lastNumbers = new HashMap<>();
        List<String> codes = new ArrayList<>();
        for (String name : names) {
            String letters = letters(name);
            String code = letters;
            while (!taken.add(code)) {
                String number = String.valueOf(lastNumbers.merge(letters, 2, (last, first) -> last + 1));
                code = StringUtils.left(letters, WIDTH - number.length()) + number;
            }
            codes.add(code);
        }
        return codes;
    }

    /** Letters alone, since vegdata takes a dot for the start of a layer. */
    private static String letters(String name) {
        List<String> words = Stream.of(
                        Ascii.of(name.replace("×", "")).toUpperCase(Locale.ROOT).split(" "))
                .map(word -> word.replaceAll("[^A-Z]", ""))
                .filter(word -> !word.isEmpty())
                .toList();
        return switch (words.size()) {
            case 0 -> "TAXON";
            case 1 -> StringUtils.left(words.get(0), WIDTH);
            default ->
                StringUtils.left(StringUtils.left(words.get(0), OF_THE_GENUS) + words.get(words.size() - 1), WIDTH);
        };
    }
}
