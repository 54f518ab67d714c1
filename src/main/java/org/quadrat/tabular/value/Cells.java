package org.quadrat.tabular.value;

/** The blanks that come with typed and pasted text. */
public final class Cells {
    private Cells() {}

    /** The text without leading and trailing spaces of any kind, non-breaking and zero-width ones included. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    public static boolean isBlank(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (!isSpace(text.charAt(index))) {
                return false;
            }
        }
        return true;
    }

    static boolean isSpace(char character) {
        if (character > ' ' && character < 0x7F) {
            return false;
        }
        return Character.isWhitespace(character)
                || Character.isSpaceChar(character)
                || "\u0085\u200B\u200E\u200F\u2060\uFEFF".indexOf(character) >= 0;
    }

    /** Trims, and reduces every kind of space to the ASCII space and every dash and minus sign to the hyphen. */
    static String plain(String text) {
        char[] characters = trim(text).toCharArray();
        for (int index = 0; index < characters.length; index++) {
            char character = characters[index];
            if (isSpace(character)) {
                characters[index] = ' ';
            } else if (character == '\u2212' || Character.getType(character) == Character.DASH_PUNCTUATION) {
                characters[index] = '-';
            }
        }
        return new String(characters);
    }
}
