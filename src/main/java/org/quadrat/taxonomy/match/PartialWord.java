package org.quadrat.taxonomy.match;

import java.util.Optional;
import org.quadrat.taxonomy.parser.LatinWord;

/**
 * How a written word may be a listed one with a whole stretch missing or changed, which is more than slips explain.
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

    /** Beyond the base. Another ending more often makes another taxon than lost letters do. */
    private static final double OTHER_ENDING_COST = 4;

    static Optional<PartialWord> of(String written, String listed) {
        Optional<PartialWord> shortened =
                written.length() < listed.length() ? shortened(written, listed) : Optional.empty();
        return shortened.isPresent() ? shortened : withOtherEnding(written, listed);
    }

    private static Optional<PartialWord> shortened(String written, String listed) {
        int start = sameAtStart(written, listed);
        int end = 0;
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

    /** A Latin word has its meaning at the start, so that is the part which people remember. */
    private static Optional<PartialWord> withOtherEnding(String written, String listed) {
        int same = sameAtStart(written, listed);
        if (same < SHORTEST_ROOT
                || same < MOST_OF_A_WORD * Math.min(written.length(), listed.length())
                || written.contains("-")) {
            return Optional.empty();
        }
        return found(OTHER_ENDING_COST - (double) same / listed.length(), "“%s” begins as “%s” does.", written, listed);
    }

    private static int sameAtStart(String one, String another) {
        int same = 0;
        while (same < Math.min(one.length(), another.length()) && one.charAt(same) == another.charAt(same)) {
            same++;
        }
        return same;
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
