package org.quadrat.taxonomy.match;

import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.taxonomy.parser.LatinWord;

/**
 * How a written word may be a listed one with a whole stretch missing, which is more than slips explain.
 *
 * @param cost in slips. The less of the listed word is there, the higher
 */
record PartialWord(double cost, String reason) {
    /** Enough that a partial word is never as good as one with two slips of the pen. */
    private static final double BASE_COST = 2;

    private static final int SHORTEST_START = 3;
    private static final int SHORTEST_REMNANT = 4;

    /** Shorter beginnings, such as long- and micro-, are shared by unrelated words. */
    private static final int SHORTEST_ROOT = 6;

    private static final double MOST_OF_A_WORD = 0.6;

    static Optional<PartialWord> of(String written, String listed) {
        if (written.length() >= listed.length()) {
            return Optional.empty();
        }
        int start = 0;
        int end = 0;
        while (start < written.length() && written.charAt(start) == listed.charAt(start)) {
            start++;
        }
        while (start + end < written.length() && fromEnd(written, end) == fromEnd(listed, end)) {
            end++;
        }
        double missing = 1 - (double) (start + end) / listed.length();
        if (start == written.length() && start >= SHORTEST_START) {
            return found(missing, "“%s” is the start of “%s”.", written, listed);
        }
        if (start + end == written.length() && written.length() >= SHORTEST_REMNANT && missing <= MOST_OF_A_WORD) {
            return found(0.5 + missing, "“%s” is “%s” with some letters lost.", written, listed);
        }
        if (written.length() > SHORTEST_REMNANT && slipsInStart(written, listed)) {
            return found(2 + missing, "“%s” is close to the start of “%s”.", written, listed);
        }
        return Optional.empty();
    }

    /** Whether two whole words begin alike for most of the shorter. Latin carries the meaning there, and so does memory. */
    static boolean beginAlike(String one, String another) {
        int same = StringUtils.getCommonPrefix(one, another).length();
        return same >= SHORTEST_ROOT && same >= MOST_OF_A_WORD * Math.min(one.length(), another.length());
    }

    private static boolean slipsInStart(String written, String listed) {
        return written.charAt(0) == listed.charAt(0)
                && LatinWord.withinOneSlip(written, listed.substring(0, written.length()));
    }

    private static char fromEnd(String word, int place) {
        return word.charAt(word.length() - 1 - place);
    }

    private static Optional<PartialWord> found(double cost, String reason, String written, String listed) {
        return Optional.of(new PartialWord(BASE_COST + cost, reason.formatted(written, listed)));
    }
}
