package org.quadrat.tabular.value;

/** Keeps spreadsheets from running text as a formula, in a way that can be undone for every string. */
public final class Formulas {
    private static final String TRIGGERS = "=+-@\t\r\n＝＋－＠";

    private Formulas() {}

    /** Adds an apostrophe to a formula, and to what {@link #unguard} would otherwise take for a guarded one. */
    public static String guard(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    public static String unguard(String text) {
        return !text.isEmpty() && text.charAt(0) == '\'' && needsGuard(text) ? text.substring(1) : text;
    }

    private static boolean needsGuard(String text) {
        for (int index = 0; index < text.length(); index++) {
            char character = text.charAt(index);
            if (character != '\'' && character != ' ') {
                return TRIGGERS.indexOf(character) >= 0;
            }
        }
        return false;
    }
}
