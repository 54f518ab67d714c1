package org.quadrat.tabular.delimited;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import org.quadrat.tabular.file.FileBytes;

/** Tells Windows-1252 from Mac Roman by which makes more sense of the bytes above ASCII, each among its neighbours. */
final class CodePages {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final Charset MAC = Charset.forName("x-MacRoman");
    private static final int ENOUGH_BYTES = 10_000;
    private static final String VOWELS = "aeiou";
    private static final String USUAL_SIGNS = "×°±µ²³½¼·–—…‘’“”•≤≥\u00A0";

    /** From worst to best, with the points that each adds to a code page. */
    private enum Sense {
        IMPOSSIBLE(-100),
        ODD(0),
        POSSIBLE(1),
        USUAL(2),
        TYPICAL(3);

        private final int points;

        Sense(int points) {
            this.points = points;
        }
    }

    private CodePages() {}

    static Charset likeliest(FileBytes bytes) throws IOException {
        long leadOfMac = 0;
        try (InputStream in = new BufferedInputStream(bytes.open())) {
            int before = ' ';
            int current = in.read();
            for (int judged = 0; current >= 0 && judged < ENOUGH_BYTES; ) {
                int after = in.read();
                if (current > Byte.MAX_VALUE) {
                    byte[] three = {(byte) before, (byte) current, (byte) (after < 0 ? ' ' : after)};
                    leadOfMac += sense(new String(three, MAC)).points - sense(new String(three, WINDOWS)).points;
                    judged++;
                }
                before = current;
                current = after;
            }
        }
        return leadOfMac > 0 ? MAC : WINDOWS;
    }

    private static Sense sense(String three) {
        char before = three.charAt(0);
        char character = three.charAt(1);
        char after = three.charAt(2);
        if (character == '\uFFFD') {
            return Sense.IMPOSSIBLE;
        }
        if (character >= 'À' && character <= 'ž' && Character.isLetter(character)) {
            return senseOfLetter(before, character, after);
        }
        if (USUAL_SIGNS.indexOf(character) < 0) {
            return Sense.ODD;
        }
        if (character == '’' && (after == 's' || Character.isUpperCase(after))) {
            return Sense.TYPICAL;
        }
        if ((character == '‘' || character == '“') && Character.isLetter(before)) {
            return Sense.ODD;
        }
        if (Character.isLetter(before) && Character.isLetter(after)) {
            // The byte of a dash, as in sedge–willow, is also that of an ñ, which stands between vowels.
            boolean dash = character == '–' && (VOWELS.indexOf(before) < 0 || VOWELS.indexOf(after) < 0);
            return dash || character == '\u00A0' ? Sense.USUAL : Sense.POSSIBLE;
        }
        return Sense.USUAL;
    }

    private static Sense senseOfLetter(char before, char letter, char after) {
        if (!Character.isLetter(before) && !Character.isLetter(after)) {
            return Sense.ODD;
        }
        if (Character.isUpperCase(letter)) {
            return Character.isLowerCase(before) ? Sense.ODD : Sense.POSSIBLE;
        }
        if (Character.isUpperCase(after)) {
            return Sense.ODD;
        }
        return Character.isLetter(before) ? Sense.USUAL : Sense.POSSIBLE;
    }
}
