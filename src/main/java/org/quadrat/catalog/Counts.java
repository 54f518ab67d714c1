package org.quadrat.catalog;

import java.util.Locale;

/** Numbers of things, in words. */
public final class Counts {
    private Counts() {}

    /** Such as {@code 1 visit} and {@code 2,189 visits}. */
    public static String of(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? noun : plural(noun));
    }

    private static String plural(String noun) {
        if (noun.endsWith("taxon")) {
            return noun.replaceFirst("on$", "a");
        }
        if (noun.matches(".*[^aeiou]y")) {
            return noun.replaceFirst("y$", "ies");
        }
        return noun.endsWith("species") ? noun : noun + (noun.matches(".*(s|x|ch)") ? "es" : "s");
    }
}
