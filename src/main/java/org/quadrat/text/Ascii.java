package org.quadrat.text;

import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Text for programs that cannot be told its encoding. */
public final class Ascii {
    private static final Pattern HYBRID_SIGN = Pattern.compile("×(?=\\p{L})");
    private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}+");
    private static final Pattern FOREIGN = Pattern.compile("[^ -~]");
    private static final String[] SIGNS = {"×", "≥", "≤", "–", "—", "‘", "’", "“", "”", "æ", "Æ", "ø", "Ø", "ß", "œ"};
    private static final String[] SPELT = {
        "x", ">=", "<=", "-", "-", "'", "'", "\"", "\"", "ae", "AE", "o", "O", "ss", "oe"
    };

    private Ascii() {}

    /** One line, without accents. A character with no plain spelling becomes a question mark. */
    public static String of(String text) {
        String spelt = StringUtils.replaceEach(HYBRID_SIGN.matcher(text).replaceAll("x "), SIGNS, SPELT);
        return FOREIGN.matcher(CONTROL.matcher(StringUtils.stripAccents(spelt)).replaceAll(" "))
                .replaceAll("?");
    }
}
