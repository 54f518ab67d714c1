package org.quadrat.taxonomy.match;

import org.quadrat.taxonomy.parser.LatinWord;

/** When two Latin words are near enough to be one word miswritten. */
final class SpellingTolerance {
    /** A word may have one slip, and one more for each run of this many letters. */
    private static final int LETTERS_PER_SLIP = 7;

    private SpellingTolerance() {}

    /** The slips that a written word may have and still convince. A word that is itself listed may have but one. */
    static double allowedSlips(LatinWord written, NameIndex index) {
        return index.isListedWord(written.text())
                ? 1
                : Math.min(LatinWord.MOST_EDITS, 1 + written.text().length() / LETTERS_PER_SLIP);
    }

    /** A sentence on how a written word differs from the listed one, or nothing when it does not. */
    static String difference(LatinWord written, LatinWord listed) {
        if (written.text().equals(listed.text())) {
            return "";
        }
        String how = written.stem().equals(listed.stem())
                ? "“%s” is “%s” with another Latin ending or spelling."
                : "“%s” is close to “%s”.";
        return how.formatted(written.text(), listed.text());
    }
}
