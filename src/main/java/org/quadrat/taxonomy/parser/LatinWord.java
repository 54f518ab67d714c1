package org.quadrat.taxonomy.parser;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** A genus or epithet, prepared for comparison with others. */
public final class LatinWord {
    /** The most slips that are counted. Words further apart are simply different. */
    public static final int MOST_EDITS = 3;

    /** What a different ending or spelling habit costs, in slips. It is the commonest mistake, so it costs least. */
    private static final double VARIANT_COST = 0.5;

    /** Of two variants, the one with fewer letters changed is nearer, but never by as much as a slip. */
    private static final double TIE_BREAK = 0.03;

    private static final DamerauLevenshteinDistance EDITS = new DamerauLevenshteinDistance(MOST_EDITS);
    private static final List<Map.Entry<Pattern, String>> HABITS = List.of(
            habit("[^a-z]", ""),
            habit("ae|oe", "e"),
            habit("[yj]", "i"),
            habit("ph", "f"),
            habit("k", "c"),
            habit("z", "s"),
            habit("w", "v"),
            habit("([ctr])h", "$1"),
            habit("(.)\\1+", "$1"));
    private static final Pattern ENDING = Pattern.compile("(?<=...)(us|um|is|es|os|on|a|e|i)$");
    private static final Pattern MASCULINE_ER = Pattern.compile("(?<=..[bcgt])er$");

    private final String text;
    private final String stem;
    private final int letters;
    private final int stemLetters;

    /** Takes a folded word. */
    public LatinWord(String text) {
        this.text = text;
        String plain = text;
        for (Map.Entry<Pattern, String> habit : HABITS) {
            plain = habit.getKey().matcher(plain).replaceAll(habit.getValue());
        }
        stem = ENDING.matcher(MASCULINE_ER.matcher(plain).replaceFirst("r")).replaceFirst("");
        letters = lettersOf(text);
        stemLetters = lettersOf(stem);
    }

    public String text() {
        return text;
    }

    /** The word without its ending, and with the letters that botanists interchange (ae and e, y and i) made one. */
    public String stem() {
        return stem;
    }

    /** How many slips apart the words are, or infinity. */
    public double distanceTo(LatinWord other) {
        double written = edits(text, letters, other.text, other.letters);
        double spoken = edits(stem, stemLetters, other.stem, other.stemLetters) + VARIANT_COST;
        if (written <= spoken) {
            return written;
        }
        // Habits and endings pile up until unrelated words meet, as litter and Lythrum do. That counts as a slip.
        return spoken + (written > MOST_EDITS ? 1 : written * TIE_BREAK);
    }

    /** A quick test that rules out most words which are more than so many slips away, and none that is not. */
    public boolean mayBeWithin(double slips, LatinWord other) {
        return mayBeWithin((int) slips, text, letters, other.text, other.letters)
                || mayBeWithin((int) (slips - VARIANT_COST), stem, stemLetters, other.stem, other.stemLetters);
    }

    /** Whether at most one letter is added, dropped, changed or swapped with its neighbour. */
    public static boolean withinOneSlip(String one, String another) {
        return mayBeWithin(1, one, lettersOf(one), another, lettersOf(another)) && edits(one, 0, another, 0) <= 1;
    }

    /** The set of a text's letters, as bits. One slip changes at most two, which rules out most pairs quickly. */
    public static int lettersOf(String text) {
        int bits = 0;
        for (int index = 0; index < text.length(); index++) {
            bits |= 1 << (text.charAt(index) % Integer.SIZE);
        }
        return bits;
    }

    private static double edits(String one, int oneLetters, String another, int anotherLetters) {
        if (!mayBeWithin(MOST_EDITS, one, oneLetters, another, anotherLetters)) {
            return Double.POSITIVE_INFINITY;
        }
        int edits = EDITS.apply(one, another);
        return edits < 0 ? Double.POSITIVE_INFINITY : edits;
    }

    private static boolean mayBeWithin(int edits, String one, int oneLetters, String another, int anotherLetters) {
        return Math.abs(one.length() - another.length()) <= edits
                && Integer.bitCount(oneLetters & ~anotherLetters) <= edits
                && Integer.bitCount(anotherLetters & ~oneLetters) <= edits;
    }

    private static Map.Entry<Pattern, String> habit(String written, String plain) {
        return Map.entry(Pattern.compile(written), plain);
    }
}
