package org.quadrat.taxonomy.match;

import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/**
 * A way of building a field code from the starts of a name's words.
 *
 * @param lower letters of the epithet below species, or 0 where the code is that of a binomial
 * @param cost in slips. The rarer the shape, the higher
 */
record CodeShape(int genus, int epithet, int lower, double cost) {
    static final List<CodeShape> ALL = List.of(
            new CodeShape(3, 3, 0, 0),
            new CodeShape(4, 4, 0, 0),
            new CodeShape(4, 3, 0, 0),
            new CodeShape(3, 4, 0, 0.5),
            new CodeShape(5, 3, 0, 1),
            new CodeShape(4, 2, 0, 1.5),
            new CodeShape(3, 2, 0, 1.5),
            new CodeShape(2, 3, 0, 1.5),
            new CodeShape(2, 2, 0, 1.5),
            new CodeShape(3, 3, 3, 0),
            new CodeShape(4, 4, 4, 0),
            new CodeShape(3, 3, 1, 1),
            new CodeShape(2, 2, 1, 2));

    /** Empty where the name has more or fewer words than this shape. */
    Optional<String> codeOf(String genusWord, String epithetWord, String lowerWord) {
        return lowerWord.isEmpty() == (lower == 0)
                ? Optional.of(start(genusWord, genus) + start(epithetWord, epithet) + start(lowerWord, lower))
                : Optional.empty();
    }

    /** Such as "3 + 3". */
    String inFigures() {
        return genus + " + " + epithet + (lower == 0 ? "" : " + " + lower);
    }

    private static String start(String word, int letters) {
        return StringUtils.left(word.replace("-", ""), letters);
    }
}
